"""The text of an RTF document, which databases also keep in their cells."""


def rtf_text(rtf: str) -> str:
    """Raises ValueError if it is damaged."""
    from striprtf.striprtf import rtf_to_text

    # With a space here it leaves out links' targets, whose search slows to a halt on a long line.
    rtf = rtf.replace("\\fldinst{", "\\fldinst {")
    try:
        text = rtf_to_text(rtf, errors="replace")
    except (TypeError, LookupError, OverflowError) as error:
        raise ValueError(error) from error
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins the pairs
