using System.Text.Json;
using System.Text.Json.Nodes;

namespace RomanDomination.Experiments.Results;

/// <summary>A rule as fields of a JSON object, alone or in a <see cref="RunRecord"/>.</summary>
internal static class RuleRecord
{
    /// <summary>A named problem is read back by its name; its definition is there for other readers.</summary>
    public static JsonObject Fields(RomanRule rule)
    {
        var json = new JsonObject { ["problem"] = rule.Problem.ToString() };
        if (rule.CustomName is string name)
            json["rule"] = name;
        if (rule.Attacks is int attacks)
            json["attacks"] = attacks;
        json["definition"] = rule.FullText;
        return json;
    }

    public static RomanRule Read(JsonElement json)
    {
        string String(string name) => json.GetProperty(name).GetString() ?? throw new FormatException();
        return Enum.Parse<Problem>(String("problem")) switch
        {
            Problem.Custom => RomanRule.Parse(String("rule"), String("definition")),
            Problem.StrongRoman => RomanRule.Strong(json.GetProperty("attacks").GetInt32()),
            var named => RomanRule.Of(named),
        };
    }

    /// <exception cref="ArgumentException">The text is damaged.</exception>
    public static RomanRule FromText(string text)
    {
        try
        {
            return Read(JsonElement.Parse(text));
        }
        catch (Exception e) when (RunRecord.IsDamage(e))
        {
            throw new ArgumentException("The serialised rule is damaged.", e);
        }
    }
}
