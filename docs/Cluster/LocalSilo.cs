using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Cluster;

/// <summary>Silos in this process, on loopback. A real cluster replaces only this file.</summary>
public static class LocalSilo
{
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Starts a silo. The primary one holds the list of members, and must start first.</summary>
    public static async Task<IHost> Start(int port, int primaryPort, Action<ISiloBuilder>? configure = null)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
        builder.UseOrleans(silo =>
        {
            silo.UseLocalhostClustering(port, gatewayPort: 0, new IPEndPoint(IPAddress.Loopback, primaryPort));
            configure?.Invoke(silo);
        });
        IHost host = builder.Build();
        await host.StartAsync();
        return host;
    }

    /// <summary>The silo's grain factory, once it knows that so many silos can take grains.</summary>
    public static async Task<IGrainFactory> GrainsOnceJoined(this IHost silo, int silos)
    {
        IClusterManifestProvider manifest = silo.Services.GetRequiredService<IClusterManifestProvider>();
        while (manifest.Current.Silos.Count < silos)
            await Task.Delay(50);
        return silo.Services.GetRequiredService<IGrainFactory>();
    }
}
