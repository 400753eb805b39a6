using System.Text;

namespace BranchCut.Networks.Tests;

public class TextDecoderTests
{
    private const string Text = "source,target\nKöln,Šibenik\n";

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12001, true)]
    public void Unicode_is_read_in_every_encoding(int codePage, bool hasMark) =>
        Assert.Equal("Köln-Šibenik", Read(Encoding.GetEncoding(codePage).GetBytes(hasMark ? '\uFEFF' + Text : Text)).Links());

    [Fact]
    public void Other_bytes_are_Windows_1252_with_a_note()
    {
        var instance = Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Text));
        Assert.Equal("Köln-Šibenik", instance.Links());
        instance.AssertNoted("Windows-1252");
    }

    [Fact]
    public void XML_is_read_in_the_code_page_that_it_declares()
    {
        var xml = "<?xml version='1.0' encoding='ISO-8859-2'?>" + Samples.Chain("graphml", 1).Replace("N0", "Łódź");
        Assert.Equal("Łódź-N1:5", Read(CodePagesEncodingProvider.Instance.GetEncoding(28592)!.GetBytes(xml)).Links());
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\r\r\n")]
    public void Any_line_ending_counts_once(string ending) =>
        AssertRefused("net.csv:3: no target", () => Read((Text + "A,\n").Replace("\n", ending)));

    [Fact]
    public void Damaged_Unicode_is_refused_with_its_line()
    {
        AssertRefused(":3: bytes that are not utf-8", () => Read([.. Encoding.UTF8.GetBytes(Text), 0xF6, .. ",B\n"u8]));
        AssertRefused(":2: bytes that are not utf-16", () => Read(Encoding.Unicode.GetBytes(Text)[..^1]));
    }

    [Theory]
    [InlineData("", "net.csv: the file is empty")]
    [InlineData("\uFEFF \r\n", "the file is empty")]
    [InlineData("\n<!DOCTYPE html>\n<html>", "web page")]
    [InlineData("<?xml version='1.0'?><HTML></HTML>", "web page")]
    [InlineData("PK\u0003\u0004", "workbook")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "Git LFS")]
    [InlineData("source,target\nA\0,B", ":2: the file holds binary data")]
    public void What_is_no_data_file_is_named(string text, string cause) => AssertRefused(cause, () => Read(text));
}
