using System.Management.Automation;
using System.Text;

namespace RomanDomination.PowerShell;

[Cmdlet(VerbsData.Import, "Graph", DefaultParameterSetName = nameof(Path))]
[Alias("Import-RomanGraph")]
[OutputType(typeof(Graph))]
public sealed class ImportGraphCommand : RomanCmdlet
{
    private GraphSource? source;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public object[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[] LiteralPath { get; set; } = [];

    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    [OneChoice(typeof(GraphFormat))]
    public GraphFormat Format { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    [OneChoice(typeof(HeaderRow))]
    public HeaderRow Header { get; set; }

    [Parameter]
    public char? Delimiter { get; set; }

    [Parameter]
    public SwitchParameter TextIds { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Column { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    private protected override void Begin()
    {
        if (Column is { Length: not 2 })
            throw new ArgumentException("-Column takes the two ends of an edge, by name or position, such as -Column From, To.");
    }

    private protected override void Process()
    {
        source ??= new GraphSource(
            this,
            Attempt,
            new()
            {
                Format = Format,
                Encoding = Encoding,
                Header = Header,
                Delimiter = Delimiter,
                TextIds = TextIds,
                Column = Column is [string a, string b] ? (a, b) : null,
                Sheet = Sheet,
                Warn = Warn,
            },
            Recurse
        );
        foreach (object item in Path)
            source.Each(item, literal: false, WriteObject);
        foreach (string path in LiteralPath)
            source.Each(path, literal: true, WriteObject);
    }
}
