using Tour;

// With "all", also runs every other example that the manual quotes.
TestMatrix.Run();
if (args is ["all"])
{
    FirstExample.Run();
    RuleExamples.Run();
    RuleRecipes.Run();
    Itemsets.Run();
    Salesman.Run();
    SetExamples.Run();
    ElementExamples.Run();
    FamilyExamples.Run();
    FunctionExamples.Run();
    ListExamples.Run();
    JsonExamples.Run();
}
