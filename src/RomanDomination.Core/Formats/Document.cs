using System.Text;
using System.Text.Json;
using RomanDomination.Graphs;
using RomanDomination.Hosting;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal interface IYamlParser
{
    /// <summary>The only document of the text. <paramref name="error"/> makes the exception for a cause and a line.</summary>
    Document Parse(string text, Func<string, long, Exception> error, CancellationToken cancellation);
}

/// <summary>A JSON or YAML value with its line: a scalar, a list, or a map whose members carry their keys. With none of them it is null.</summary>
internal sealed record Document(long Line, string? Scalar = null, List<Document>? Items = null, List<Document>? Members = null)
{
    public string Key { get; init; } = "";

    /// <summary>The member with one of these keys, in any letter case.</summary>
    public Document? Member(params string[] keys) =>
        keys.Select(key => Members?.Find(member => member.Key.Is(key))).FirstOrDefault(member => member is not null);

    public static Document FromYaml(Input input) =>
        Installation.Adapter<IYamlParser>().Parse(input.ReadAll(), (cause, line) => input.Error(cause, line), input.Cancellation);

    public static Document FromJson(Input input)
    {
        byte[] text = Encoding.UTF8.GetBytes(input.ReadAll());
        var reader = new Utf8JsonReader(
            text,
            new JsonReaderOptions
            {
                MaxDepth = Limits.Nesting,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            }
        );
        (long line, int counted) = (1, 0);
        Document ReadValue(ref Utf8JsonReader json)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            line += text.AsSpan(counted..(counted = (int)json.TokenStartIndex)).Count((byte)'\n');
            Document value = json.TokenType switch
            {
                JsonTokenType.StartArray => new(line, Items: []),
                JsonTokenType.StartObject => new(line, Members: []),
                JsonTokenType.String => new(line, json.GetString()),
                JsonTokenType.Null => new(line),
                _ => new(line, Encoding.UTF8.GetString(json.ValueSpan)),
            };
            while (value.Items is not null && json.Read() && json.TokenType != JsonTokenType.EndArray)
                value.Items.Add(ReadValue(ref json));
            while (value.Members is not null && json.Read() && json.TokenType != JsonTokenType.EndObject)
            {
                string key = json.GetString()!;
                json.Read();
                value.Members.Add(ReadValue(ref json) with { Key = key });
            }
            return value;
        }
        try
        {
            reader.Read();
            Document root = ReadValue(ref reader);
            reader.Read();
            return root;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw input.Error(
                $"the JSON is not well formed: {e.Message.Split(" LineNumber")[0]}",
                Math.Min(input.Line, (e as JsonException)?.LineNumber + 1 ?? line)
            );
        }
    }
}
