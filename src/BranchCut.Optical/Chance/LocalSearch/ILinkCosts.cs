namespace BranchCut.Optical;

/// <summary>
/// The arcs' wavelengths as connections come and go, for a local search. Its guiding cost mixes the wavelengths, a staircase
/// that is flat almost everywhere, with a smooth cost that meets the staircase where an arc is full.
/// </summary>
internal interface ILinkCosts
{
    /// <summary>The cost of all arcs. It may err on a tie; a design is dimensioned exactly before it is submitted.</summary>
    double Total { get; }

    /// <summary>The effort so far beyond looking up a table, in thousandths of a work unit.</summary>
    long Effort { get; }

    /// <summary>Empties all arcs, and sets the staircase's weight in the guiding cost, from 0 to 1.</summary>
    void Reset(double stepWeight);

    int WavelengthsOf(int arc);

    /// <summary>An arc's guiding cost.</summary>
    double GuideOf(int arc);

    double RiseIfAdded(int arc, int commodity);

    double FallIfRemoved(int arc, int commodity);

    void Add(int arc, int commodity);

    void Remove(int arc, int commodity);
}
