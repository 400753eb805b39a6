using System.Text;
using System.Xml;

namespace BranchCut.Networks;

/// <summary>Parses XML, with no DTD and no external entity, and tells its format by its root.</summary>
internal static class XmlFormats
{
    public static Draft Read(TextFile file)
    {
        var root = Parse(file);
        var draft = new Draft(file);
        if (root.Name == "graphml")
        {
            GraphMlFormat.Read(root, draft);
        }
        else if (root.Name == "network" && (root.Find("networkStructure") ?? root.Find("demands")) is not null)
        {
            SndlibXmlFormat.Read(root, draft);
        }
        else if (root.Name == "network" && (root.Find("layer") ?? root.Find("physicalTopology") ?? root.Find("demandSet")) is not null)
        {
            Net2PlanFormat.Read(root, draft);
        }
        else
        {
            throw new InputException(root.Origin, $"XML with the root {Wording.Quote(root.Name)} is not SNDlib, GraphML or Net2Plan");
        }

        return draft;
    }

    private static Element Parse(TextFile file)
    {
        // XML allows nothing before its declaration, but pasted text often begins with an empty line.
        var text = file.Text.TrimStart();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreWhitespace = true,
            LineNumberOffset = file.Text.AsSpan(0, file.Text.Length - text.Length).Count('\n'),
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), settings);
            var count = 0;
            reader.MoveToContent();
            var root = ReadElement(reader, file, ref count);
            while (reader.Read())
            {
                // The reader checks that nothing but comments follows the root.
            }

            return root;
        }
        catch (XmlException failure)
        {
            var line = failure.LineNumber > 0 ? failure.LineNumber : file.Text.AsSpan().Count('\n') + 1;
            var cause = string.Concat(failure.Message.Where(letter => !char.IsControl(letter)).Take(300));
            throw new InputException(file.At(line), $"malformed or truncated XML: {cause}");
        }
    }

    private static Element ReadElement(XmlReader reader, TextFile file, ref int count)
    {
        var element = new Element(reader.LocalName, file.At(((IXmlLineInfo)reader).LineNumber));
        count += 1 + reader.AttributeCount;
        Limits.Check(count, Limits.Elements, "elements and attributes", element.Origin);
        Limits.Check(reader.Depth + 1, Limits.Nesting, "levels of nesting", element.Origin);
        var isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            element.Add(new Element(reader.Name, element.Origin, reader.Value));
        }

        StringBuilder? text = null;
        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                element.Add(ReadElement(reader, file, ref count));
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                (text ??= new StringBuilder()).Append(reader.Value);
            }
        }

        element.Text = text?.ToString().Trim() ?? "";
        return element;
    }
}
