namespace BranchCut.Optical;

internal static class FormulationNames
{
    /// <summary>The name asked for, which must be one of these, or else the first.</summary>
    public static string Choose(string? formulation, IReadOnlyList<string> names)
    {
        if (formulation is null)
        {
            return names[0];
        }

        return names.Contains(formulation)
            ? formulation
            : throw new InputException($"unknown formulation \"{formulation}\"; the choices here are {string.Join(", ", names)}");
    }
}
