using Tour;

// With "all", also runs every other example that the manual quotes.
Recipes.FeatureFlagMatrix();
if (args is ["all"])
{
    FirstExample.Run();
    Recipes.SubsetSum();
    Recipes.TournamentRound();
    Recipes.SubsetConstruction();
    Recipes.Resolution();
    Dominators.Run();
    Salesman.Run();
    SetExamples.Run();
    ElementExamples.Run();
    FamilyExamples.Run();
    FunctionExamples.Run();
    ListExamples.Run();
    JsonExamples.Run();
}
