using System.Text.Json;
using System.Text.Json.Nodes;

namespace RomanDomination.Experiments.Results;

/// <summary>A rule as fields of a JSON object, alone or in a <see cref="RunRecord"/>.</summary>
internal static class RuleRecord
{
    public static IEnumerable<KeyValuePair<string, JsonNode?>> Fields(RomanRule rule)
    {
        yield return new("problem", rule.Problem.ToString());
        if (rule.CustomName is null)
            yield break;
        yield return new("rule", rule.Name);
        yield return new("definition", rule.FullText);
    }

    public static RomanRule Read(JsonElement json)
    {
        string String(string name) => json.GetProperty(name).GetString() ?? throw new FormatException();
        Problem problem = Enum.Parse<Problem>(String("problem"));
        return problem == Problem.Custom ? RomanRule.Parse(String("rule"), String("definition")) : RomanRule.Of(problem);
    }

    public static string ToText(RomanRule rule) => new JsonObject(Fields(rule)).ToJsonString();

    /// <exception cref="ArgumentException">The text is damaged.</exception>
    public static RomanRule FromText(string text)
    {
        try
        {
            return Read(JsonElement.Parse(text));
        }
        catch (Exception e) when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new ArgumentException("The serialised rule is damaged.", e);
        }
    }
}
