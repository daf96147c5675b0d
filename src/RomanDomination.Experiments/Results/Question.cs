namespace RomanDomination.Experiments.Results;

/// <summary>What a run was asked. Runs of one question share an optimum, and no others are ever pooled or compared.</summary>
internal sealed record Question(string Instance, string GraphHash, Problem Problem);
