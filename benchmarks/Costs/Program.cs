using Costs;

switch (args)
{
    case ["compare", string release, string filter, string shown]:
        new Comparison(release, Environment.ProcessPath, new(filter), showsAll: shown == "all").Print();
        break;
    case ["first use"]:
        FirstUse.PrintAgainstTrees();
        break;
    case ["serve", string cell]:
        Worker.Serve(Grid.Cells().FirstOrDefault(known => known.Name == cell));
        break;
    case ["first use", string kind]:
        Console.WriteLine(FirstUse.Time(kind));
        break;
}
