using RomanDomination.Formats;
using RomanDomination.Graphs;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RomanDomination.Adapters;

/// <summary>YamlDotNet's events as a <see cref="Document"/>. An alias shares its anchor's value, so it cannot multiply the size.</summary>
internal sealed class YamlParser : IYamlParser
{
    public Document Parse(string text, Func<string, long, Exception> error, CancellationToken cancellation)
    {
        var parser = new Parser(new StringReader(text));
        Dictionary<AnchorName, Document> anchors = [];
        long Line() => parser.Current?.Start.Line ?? 1;

        Document ReadValue(int depth)
        {
            cancellation.ThrowIfCancellationRequested();
            if (depth > Limits.Nesting)
                throw error($"values are nested more than {Limits.Nesting} deep, which is the limit", Line());
            if (parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
                return anchors.GetValueOrDefault(alias.Value) ?? throw error($"the alias *{alias.Value} has no anchor", alias.Start.Line);
            NodeEvent start = parser.Consume<NodeEvent>();
            Document value = start switch
            {
                Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" } => new(start.Start.Line),
                Scalar scalar => new(start.Start.Line, scalar.Value),
                SequenceStart => new(start.Start.Line, Items: []),
                _ => new(start.Start.Line, Members: []),
            };
            while (value.Items is not null && !parser.TryConsume<SequenceEnd>(out _))
                value.Items.Add(ReadValue(depth + 1));
            while (value.Members is not null && !parser.TryConsume<MappingEnd>(out _))
            {
                Document key = ReadValue(depth + 1);
                value.Members.Add(
                    ReadValue(depth + 1) with
                    {
                        Key = key.Scalar ?? throw error("expected a plain key", key.Line),
                        Line = key.Line,
                    }
                );
            }
            if (!start.Anchor.IsEmpty)
                anchors[start.Anchor] = value;
            return value;
        }

        try
        {
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _))
                return new Document(1);
            Document root = ReadValue(0);
            parser.Consume<DocumentEnd>();
            return parser.Accept<StreamEnd>(out _) ? root : throw error("a second YAML document starts here; keep one in a file", Line());
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            throw error($"the YAML is not well formed: {e.Message}", (e as YamlException)?.Start.Line ?? Line());
        }
    }
}
