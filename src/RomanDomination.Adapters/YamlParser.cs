using RomanDomination.Formats;
using RomanDomination.Graphs;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace RomanDomination.Adapters;

/// <summary>YamlDotNet's events as a <see cref="Document"/>. An alias shares its anchor's value, so it cannot multiply the size.</summary>
internal sealed class YamlParser : IYamlParser
{
    private const string StarHint = ". A value that starts with a star, such as a wildcard, needs quotes";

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
                return anchors.GetValueOrDefault(alias.Value)
                    ?? throw error($"the alias *{alias.Value} has no anchor{StarHint}", alias.Start.Line);
            NodeEvent start = parser.Consume<NodeEvent>();
            Document value = start switch
            {
                Scalar scalar when IsNull(scalar) => new(start.Start.Line),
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
                        Key = key.Scalar ?? throw error("expected a plain key, in quotes if it is a word such as null", key.Line),
                        Line = key.Line,
                    }
                );
            }
            if (value.Members?.Find(member => member.Key == "<<") is Document merge)
                Merge(value.Members, merge);
            if (value.Members is not null)
                Document.RefuseRepeats(value.Members, error);
            if (!start.Anchor.IsEmpty)
                anchors[start.Anchor] = value;
            return value;
        }

        // "<<" takes from one map or several what this one lacks, the earlier first.
        void Merge(List<Document> members, Document merge)
        {
            List<Document> merges = members.FindAll(member => member.Key == merge.Key);
            members.RemoveAll(merges.Contains);
            HashSet<string> keys = [.. members.Select(member => member.Key)];
            foreach (Document map in merges.SelectMany(each => each.Items ?? [each]))
                members.AddRange(
                    (map.Members ?? throw error("expected a map to merge after <<", merge.Line)).Where(member => keys.Add(member.Key))
                );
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
            // For a tab in the indentation, the library gives the line where the value before it starts.
            (long start, long end) = e is YamlException fault ? (fault.Start.Line, fault.End.Line) : (Line(), Line());
            (int tabbed, string? line) = text.Split('\n')
                .Index()
                .FirstOrDefault(each => each.Index + 1 >= start && each.Item.TrimStart(' ') is ['\t', ..] && each.Item.Trim() != "");
            throw line is not null && (tabbed < end || e.Message.Contains(" tab", StringComparison.Ordinal))
                ? error("the YAML is not well formed: this line is indented with a tab, and YAML allows only spaces", tabbed + 1)
                : error($"the YAML is not well formed: {e.Message.TrimEnd('.')}{(e.Message.Contains("alias") ? StarHint : "")}", start);
        }
    }

    /// <summary>By YAML's core schema, in which a tag such as !!str says what a plain word is.</summary>
    private static bool IsNull(Scalar scalar) =>
        scalar.Tag.IsEmpty
            ? scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" }
            : scalar.Tag == "tag:yaml.org,2002:null";
}
