// This runs with ListSets.dll deleted, and reads its own attributes as a test host would.
_ = typeof(Greeting).Assembly.GetCustomAttributes(inherit: false);
_ = typeof(Greeting).Assembly.GetTypes();
Console.WriteLine(new Greeting(new("EUR", 1)));

internal sealed record Greeting(Models.Money Gift);
