using System.Management.Automation;
using RomanDomination.Experiments.Results;
using RomanDomination.Milp;

namespace RomanDomination.PowerShell;

/// <summary>Every error record is made here. Scripts test these ids, so they never change.</summary>
internal static class Errors
{
    public static ErrorRecord InvalidArgument(string message) =>
        new(new ArgumentException(message), "InvalidArgument", ErrorCategory.InvalidArgument, null);

    public static ErrorRecord InvalidSuite(Exception e, string path) => new(e, "InvalidSuite", ErrorCategory.InvalidData, path);

    public static ErrorRecord SolverUnavailable(Exception e) => new(e, "SolverUnavailable", ErrorCategory.NotInstalled, null);

    public static ErrorRecord For(Exception e, object? target)
    {
        (string id, ErrorCategory category) = e switch
        {
            InfeasibleException => (Outcome.Infeasible, ErrorCategory.InvalidResult),
            NoLabellingFoundException => (Outcome.NoLabellingFound, ErrorCategory.OperationTimeout),
            GraphFormatException => ("InvalidGraphFile", ErrorCategory.InvalidData),
            FileNotFoundException or DirectoryNotFoundException => ("PathNotFound", ErrorCategory.ObjectNotFound),
            UnauthorizedAccessException => ("AccessDenied", ErrorCategory.PermissionDenied),
            StorageException => ("StorageFailed", ErrorCategory.WriteError),
            IOException => ("IOFailed", ErrorCategory.ResourceUnavailable),
            InvalidDataException => ("InvalidStoredRun", ErrorCategory.InvalidData),
            ModelTooLargeException => ("ModelTooLarge", ErrorCategory.LimitsExceeded),
            SolverUnavailableException => ("SolverUnavailable", ErrorCategory.NotInstalled),
            NotSupportedException => ("UnsupportedGraph", ErrorCategory.InvalidOperation),
            TimeoutException => ("Incomplete", ErrorCategory.OperationTimeout),
            OutOfMemoryException => ("OutOfMemory", ErrorCategory.LimitsExceeded),
            ArgumentException => ("InvalidInput", ErrorCategory.InvalidData),
            _ => ("InternalError", ErrorCategory.NotSpecified),
        };
        return new ErrorRecord(e, id, category, target);
    }

    /// <summary>Whether an exception costs only its own item. PowerShell's own, such as those that stop a pipeline, must pass.</summary>
    public static bool IsOurs(Exception e) => e is not (OperationCanceledException or RuntimeException or FlowControlException);
}
