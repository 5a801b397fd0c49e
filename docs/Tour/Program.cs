using Tour;

// With "all", also runs every other example that the manual quotes.
TestMatrix.Run();
if (args is ["all"])
{
    FirstExample.Run();
    RuleRecipes.Run();
    Recipes.SubsetConstruction();
    Recipes.Resolution();
    Recipes.FrequentItemsets();
    Dominators.Run();
    Salesman.Run();
    SetExamples.Run();
    ElementExamples.Run();
    FamilyExamples.Run();
    FunctionExamples.Run();
    ListExamples.Run();
    JsonExamples.Run();
}
