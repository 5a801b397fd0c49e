using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using ListSets.Analyzers;

namespace ListSets.CompilerTests;

public class SymbolTests
{
    private static readonly Guid EmbeddedSource = new("0E8A571B-6926-466E-B4AD-8AB04611F5FE");

    [Theory]
    [InlineData(typeof(ListSet), true)]
    [InlineData(typeof(ListSetsGenerator), false)]
    public void AnAssemblyHoldsItsSymbolsAndNoPathOfItsBuilder(Type type, bool hasSources)
    {
        using var image = new PEReader(File.OpenRead(type.Assembly.Location));
        ILookup<DebugDirectoryEntryType, DebugDirectoryEntry> entries = image.ReadDebugDirectory().ToLookup(e => e.Type);
        string pdbPath = image.ReadCodeViewDebugDirectoryData(entries[DebugDirectoryEntryType.CodeView].Single()).Path;
        Assert.Equal(Path.GetFileName(pdbPath), pdbPath);

        DebugDirectoryEntry embedded = entries[DebugDirectoryEntryType.EmbeddedPortablePdb].Single();
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(embedded);
        MetadataReader pdb = provider.GetMetadataReader();
        Assert.NotEmpty(pdb.Documents);
        Assert.All(pdb.Documents, document =>
        {
            Assert.StartsWith("/_/", pdb.GetString(pdb.GetDocument(document).Name), StringComparison.Ordinal);
            IEnumerable<Guid> kinds = pdb.GetCustomDebugInformation(document)
                .Select(handle => pdb.GetGuid(pdb.GetCustomDebugInformation(handle).Kind));
            Assert.True(!hasSources || kinds.Contains(EmbeddedSource));
        });
    }
}
