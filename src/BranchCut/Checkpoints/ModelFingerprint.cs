using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace BranchCut;

/// <summary>A hash of all that the engine can see of a problem. It cannot see the data inside a pricer or a lazy constraint.</summary>
internal static class ModelFingerprint
{
    public static string Of(Solver solver)
    {
        using var hash = SHA256.Create();
        using (var writer = new BinaryWriter(new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))))
        {
            writer.Write(solver.Model.Name);
            writer.Write(string.Join('\n', solver.LazyConstraints.Defaults));
            writer.Write(string.Join('\n', solver.Pricers.Defaults));
            WriteVariables(writer, solver.Model);
            foreach (var constraint in solver.Model.Constraints)
            {
                Write(writer, constraint, solver.StoredTypes);
            }
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    private static void WriteVariables(BinaryWriter writer, Model model)
    {
        var costs = model.Costs(out var offset);
        writer.Write(model.IsMaximization);
        writer.Write(model.ObjectiveStep ?? 0);
        writer.Write(offset);
        writer.Write(model.Variables.Count);
        foreach (var variable in model.Variables)
        {
            writer.Write(variable.Lower);
            writer.Write(variable.Upper);
            writer.Write(variable.IsInteger);
            writer.Write(costs[variable.Index]);
        }
    }

    private static void Write(BinaryWriter writer, Constraint constraint, StoredTypes types)
    {
        var row = constraint.Row;
        writer.Write(constraint.IsOpen);
        writer.Write(row.Lower);
        writer.Write(row.Upper);
        writer.Write(row.Indices.Length);
        writer.Write(MemoryMarshal.AsBytes(row.Indices));
        writer.Write(MemoryMarshal.AsBytes(row.Coefficients));
        writer.Write(row.Extension is { } extension ? types.TryWrite(extension)?.Text ?? extension.GetType().Name : "");
    }
}
