namespace BranchCut.Optical;

/// <summary>Link terms as CSV: one link a row.</summary>
internal static class LinksFile
{
    /// <summary>Reads the terms, and adds to the notes what was assumed or ignored.</summary>
    public static LinkTerms Read(string file, Network network, List<string> notes)
    {
        var table = Table.Read(file, "source", "target");
        var installed = table.Column("installed", "existing", "installed fibers", "installed fibres", "installed wavelengths");
        var max = table.Column("max", "maximum", "limit", "max fibers", "max fibres", "max wavelengths");
        var cost = table.Column("cost", "price", "unit cost", "unit price");
        if ((installed ?? max ?? cost) is null)
        {
            var header = Wording.Quote(string.Join(",", table.Header));
            throw new InputException(table.HeaderOrigin, $"the header {header} has none of the columns installed, max and cost");
        }

        var rows = new LinkRows(table, network);
        var terms = new LinkTerm?[network.Links.Count];
        foreach (var row in table.Rows)
        {
            var link = rows.Take(row);
            var term = new LinkTerm
            {
                Installed = LinkRows.Whole(row, installed, "installed"),
                Max = LinkRows.Whole(row, max, "max"),
                Price = (double?)row.OptionalNumber(cost),
            };
            terms[link] = term.FindFault() is { } fault ? throw new InputException(row.Origin, fault) : term;
        }

        var read = table.AllNotes();
        read.Add("took the usual terms for", rows.CountPassedOver(), "parallel link", "; each needs a row of its own");
        notes.AddRange(read);
        return new LinkTerms(terms.Select(term => term ?? new LinkTerm()));
    }
}
