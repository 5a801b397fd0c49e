using Cluster;
using ListSets;
using Microsoft.Extensions.Hosting;

int primaryPort = LocalSilo.FreePort();
using IHost first = await LocalSilo.Start(primaryPort, primaryPort);
using IHost second = await LocalSilo.Start(LocalSilo.FreePort(), primaryPort);

var problem = new SubsetSum([.. Enumerable.Range(1, 30).Select(n => n * n)], Target: 1234);
var search = new Search(await first.GrainsOnceJoined(silos: 2), done => Console.Write($"\r{done:P0}"));
List<ListSet<int>> found = await search.Run(problem);
Console.WriteLine($"\n{found.Count} sets of squares add up to {problem.Target}. The last is {found[^1]}.");

await second.StopAsync();
await first.StopAsync();
