using System.Globalization;
using System.Text;

namespace BranchCut;

/// <summary>An immutable linear constraint, lower ≤ Σ coefficient · variable ≤ upper. Write one as <c>x + 2 * y &lt;= 3</c>.</summary>
public sealed class Row
{
    private readonly int[] indices;
    private readonly double[] coefficients;

    /// <summary>A row from its terms, in any order. Terms of one variable add up.</summary>
    public Row(IEnumerable<Term> terms, double lower, double upper)
    {
        var list = terms as List<Term> ?? [.. terms];
        indices = new int[list.Count];
        coefficients = new double[list.Count];
        Owner = list.Count > 0 ? list[0].Variable.Owner : null;
        for (var k = 0; k < list.Count; k++)
        {
            indices[k] = list[k].Variable.IndexIn(Owner!);
            coefficients[k] = list[k].Coefficient;
        }

        Normalize(ref indices, ref coefficients);
        Lower = lower <= -Unreachable() ? double.NegativeInfinity : lower;
        Upper = upper >= Unreachable() ? double.PositiveInfinity : upper;
        Validate();
    }

    /// <summary>A row from the variables' <see cref="Variable.Index"/> values, in any order, and their coefficients.</summary>
    public Row(ReadOnlySpan<int> indices, ReadOnlySpan<double> coefficients, double lower, double upper)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(coefficients.Length, indices.Length);
        this.indices = indices.ToArray();
        this.coefficients = coefficients.ToArray();
        Normalize(ref this.indices, ref this.coefficients);
        Lower = lower <= -Unreachable() ? double.NegativeInfinity : lower;
        Upper = upper >= Unreachable() ? double.PositiveInfinity : upper;
        Validate();
    }

    private Row(Row row, IRowExtension extension)
    {
        indices = row.indices;
        coefficients = row.coefficients;
        Lower = row.Lower;
        Upper = row.Upper;
        Owner = row.Owner;
        Extension = extension;
    }

    /// <summary>The indices of its variables, ascending.</summary>
    public ReadOnlySpan<int> Indices => indices;

    /// <summary>Their coefficients, none of them zero.</summary>
    public ReadOnlySpan<double> Coefficients => coefficients;

    /// <summary>The least activity allowed, or minus infinity.</summary>
    public double Lower { get; }

    /// <summary>The greatest activity allowed, or infinity.</summary>
    public double Upper { get; }

    /// <summary>What gives priced columns their coefficients in this row, or null if they have only those listed.</summary>
    public IRowExtension? Extension { get; }

    /// <summary>The model of its variables; null if it has none, or was made from indices.</summary>
    internal Model? Owner { get; }

    /// <summary>The cut pool's hash, kept because every jump in the tree looks its rows up. Zero until it is computed.</summary>
    internal int ContentHash { get; set; }

    /// <summary>How far rounding may have moved a side that a separator computed. One that should be 0 can be -1e-16.</summary>
    internal double SideError { get; set; }

    /// <summary>
    /// The same row, with every priced column, present or future, taking part as the extension says. The row itself then
    /// lists the model's own variables only.
    /// </summary>
    public Row Extend(IRowExtension extension) => new(this, extension);

    /// <summary>The sum of the listed terms at a point. Variables beyond the point's end are zero.</summary>
    public double Activity(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < indices.Length && indices[k] < values.Length; k++)
        {
            sum += coefficients[k] * values[indices[k]];
        }

        return sum;
    }

    /// <inheritdoc/>
    public override string ToString() => Describe(index => $"x{index}");

    internal string Describe(Func<int, string> nameOf)
    {
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"{Lower:G9} <=");
        for (var k = 0; k < indices.Length; k++)
        {
            text.Append(CultureInfo.InvariantCulture, $" {coefficients[k]:+0.#########;-0.#########} {nameOf(indices[k])}");
        }

        text.Append(Extension is null ? "" : " + priced columns");
        return text.Append(CultureInfo.InvariantCulture, $" <= {Upper:G9}").ToString();
    }

    /// <summary>Refuses a row whose indices do not mean the first variables of this model.</summary>
    internal void RequireOf(Model model, int variableCount)
    {
        if (!ReferenceEquals(Owner ?? model, model) || (indices is [.., var last] && last >= variableCount))
        {
            throw new ArgumentException($"The row holds a variable of another model. Use the variables that this \"{model.Name}\" made.");
        }
    }

    /// <summary>Asks the extension, which is a plug-in's code and fails like one.</summary>
    internal double CoefficientOf(Column column)
    {
        try
        {
            var coefficient = Extension!.Coefficient(column);
            return double.IsFinite(coefficient) ? coefficient : throw new InvalidOperationException("A coefficient is not finite.");
        }
        catch (Exception exception)
        {
            throw new SearchFailure(
                StopReason.PluginFailure, $"The row extension \"{Extension!.GetType().Name}\" failed: {exception.Message}", exception);
        }
    }

    private static void Normalize(ref int[] indices, ref double[] coefficients)
    {
        Array.Sort(indices, coefficients);
        var length = 0;
        for (var k = 0; k < indices.Length;)
        {
            var index = indices[k];
            var sum = 0.0;
            while (k < indices.Length && indices[k] == index)
            {
                sum += coefficients[k++];
            }

            if (sum != 0)
            {
                indices[length] = index;
                coefficients[length++] = sum;
            }
        }

        Array.Resize(ref indices, length);
        Array.Resize(ref coefficients, length);
    }

    // A side that only an infinite value could reach, such as double.MaxValue, stands for none.
    private double Unreachable()
    {
        var largest = 1.0;
        foreach (var coefficient in coefficients)
        {
            largest = Math.Max(largest, Math.Abs(coefficient));
        }

        return Tolerances.Infinite * largest;
    }

    private void Validate()
    {
        var valid = Lower < double.PositiveInfinity && Upper > double.NegativeInfinity && (indices.Length == 0 || indices[0] >= 0);
        foreach (var coefficient in coefficients)
        {
            valid &= double.IsFinite(coefficient);
        }

        if (!valid)
        {
            throw new ArgumentException($"A row needs finite coefficients and sides that a number can meet: {this}");
        }
    }
}
