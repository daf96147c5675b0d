using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using RomanDomination.Runtime;
using RomanDomination.Solving;

namespace RomanDomination.Experiments.Results;

/// <summary>One run as one line of JSON. docs/experiments.md specifies it; change either only with a new format version.</summary>
internal static class RunRecord
{
    public const int Format = 1;

    private const int MostTracePoints = 200;

    /// <summary>Everything that makes two runs the same run.</summary>
    public static string Key(Graph graph, SolveOptions options) =>
        Key(
            graph.Name,
            graph.Hash,
            options.Problem,
            options.Method,
            MethodDefinition.Of(options.Method).UsesSeed ? options.Seed : null,
            options.Describe()
        );

    public static string Key(Solution s) => Key(s.Instance, s.GraphHash, s.Problem, s.Method, s.Seed, s.Options);

    public static byte[] ToLine(Solution s, int mostTracePoints = MostTracePoints)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("instance", s.Instance);
            json.WriteString("graph", s.GraphHash);
            json.WriteNumber("size", s.Size);
            json.WriteString("problem", s.Problem.ToString());
            json.WriteString("method", s.Method.ToString());
            if (s.Seed is int seed)
                json.WriteNumber("seed", seed);
            json.WriteString("options", s.Options);
            json.WriteNumber("weight", s.Weight);
            json.WriteNumber("lowerBound", s.LowerBound);
            json.WriteString("stopReason", s.StopReason.ToString());
            json.WriteNumber("secondsToBest", s.SecondsToBest);
            json.WriteNumber("seconds", s.Seconds);
            json.WriteNumber("iterations", s.Iterations);
            json.WriteString("provedBy", s.ProvedBy);
            json.WriteString("formulation", s.Formulation?.ToString());
            json.WriteString("solver", s.Solver?.ToString());
            json.WriteString("version", s.ModuleVersion);
            json.WriteString("machine", s.Machine);
            json.WriteString("finished", DateTime.UtcNow);
            int stride = s.Trace.Count / mostTracePoints + 1;
            json.WriteString("trace", string.Join(' ', s.Trace.Where((_, i) => i == 0 || (s.Trace.Count - 1 - i) % stride == 0)));
            json.WriteString("labels", string.Concat(s.Labelling.Select(label => (char)('0' + label))));
            json.WriteEndObject();
        }
        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    /// <summary>The run and the weight that it claims, or null if the line is damaged.</summary>
    /// <exception cref="NotSupportedException">The line is in a later format.</exception>
    public static (Solution Solution, int Weight)? FromLine(ReadOnlyMemory<byte> line, Func<string, string, Graph> graphs)
    {
        try
        {
            using var document = JsonDocument.Parse(line);
            JsonElement json = document.RootElement;
            JsonElement Field(string name) => json.GetProperty(name);
            string String(string name) => Field(name).GetString() ?? throw new FormatException();
            T? Name<T>(string name)
                where T : struct, Enum => Field(name).GetString() is string text ? Enum.Parse<T>(text) : null;
            if (Field("format").GetInt32() is int format and not Format)
                throw new NotSupportedException(
                    $"it has runs in format {format}, and this module reads format {Format}. Update the module"
                );

            (string instance, string hash, string labels) = (String("instance"), String("graph"), String("labels"));
            if (labels.AsSpan().ContainsAnyExceptInRange('0', '2') || !hash.All(char.IsAsciiHexDigit))
                return null;
            return (
                new Solution(() => graphs(hash, instance), [.. labels.Select(label => label - '0')])
                {
                    Instance = instance,
                    StoredHash = hash,
                    Size = Field("size").GetInt32(),
                    AppliedRule = RomanRule.Of(Name<Problem>("problem")!.Value),
                    Method = Name<Method>("method")!.Value,
                    Seed = json.TryGetProperty("seed", out JsonElement seed) ? seed.GetInt32() : null,
                    Options = String("options"),
                    LowerBound = Field("lowerBound").GetInt32(),
                    StopReason = Name<StopReason>("stopReason")!.Value,
                    SecondsToBest = Field("secondsToBest").GetDouble(),
                    Seconds = Field("seconds").GetDouble(),
                    Iterations = Field("iterations").GetInt64(),
                    ProvedBy = Field("provedBy").GetString(),
                    Formulation = Name<Formulation>("formulation"),
                    Solver = Name<Solver>("solver"),
                    ModuleVersion = String("version"),
                    Machine = String("machine"),
                    Trace = new(RunRow.ParseTrace(String("trace")), " "),
                },
                Field("weight").GetInt32()
            );
        }
        catch (Exception e)
            when (e is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    private static string Key(string instance, string hash, Problem problem, Method method, int? seed, string options) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(Text.Invariant($"{instance}\n{hash}\n{problem}\n{method}\n{seed}\n{options}"))),
            0,
            16
        );
}
