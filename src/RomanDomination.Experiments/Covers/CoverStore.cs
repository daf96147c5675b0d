using RomanDomination.Experiments.Results;
using RomanDomination.Hosting;

namespace RomanDomination.Experiments.Covers;

/// <summary>The covers of a result folder: a file for each, written whole or not at all, beside the graphs that the runs use.</summary>
internal sealed class CoverStore(string folder, Action<string> warn)
{
    private readonly GraphStore graphs = new(Path.Combine(folder, "graphs"), warn);
    private readonly string covers = Path.Combine(folder, "covers");

    public IEnumerable<string> Files => Directory.Exists(covers) ? Directory.EnumerateFiles(covers, "*.json") : [];

    /// <summary>Every cover that is sound, curve by curve. Each of the others goes to <paramref name="refuse"/>.</summary>
    public List<Cover> ReadAll(Action<Exception> refuse, CancellationToken cancellation)
    {
        List<Cover> all = [];
        foreach (string file in Files.Order(StringComparer.Ordinal))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                all.Add(Read(file));
            }
            catch (Exception e) when (e is InvalidDataException or IOException)
            {
                refuse(e);
            }
        }
        return
        [
            .. all.OrderBy(cover => cover.Instance, StringComparer.Ordinal)
                .ThenBy(cover => (Topic.Place(cover.Problem), cover.Method))
                .ThenBy(cover => $"{cover.Rule} {cover.RuleDefinition} {cover.Options} {cover.GraphHash}", StringComparer.Ordinal)
                .ThenBy(cover => (cover.Seed, cover.Budget)),
        ];
    }

    public bool Has(string key) => File.Exists(PathOf(key));

    /// <exception cref="InvalidDataException">The stored cover is damaged or wrong.</exception>
    public Cover? Find(string key) => Has(key) ? Read(PathOf(key)) : null;

    public void Save(string key, Cover cover)
    {
        Directory.CreateDirectory(covers);
        AtomicFile.Write(PathOf(key), writer => writer.Write(CoverRecord.ToText(cover)));
    }

    private string PathOf(string key) => Path.Combine(covers, key + ".json");

    private Cover Read(string file)
    {
        try
        {
            return CoverRecord.FromText(File.ReadAllText(file), graphs.Load);
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException($"{file}: this stored cover {e.Message}.", e);
        }
    }
}
