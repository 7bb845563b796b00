#!/bin/sh
# Makes the PDFs in this folder from one page of our own. Needs qpdf 11.
set -eu
cd "$(dirname "$0")"
trap 'rm -f page.tmp' EXIT
content='BT /R 10 Tf 72 692 Td (The Processor acts only on instructions.) Tj ET'
cat >page.tmp <<END
%PDF-1.7
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R
/Resources<</Font<</R<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length ${#content}>> stream
$content
endstream endobj
trailer <</Root 1 0 R/Size 5>>
END

# qpdf adds the cross-reference table that the page lacks.
save() { qpdf --no-warn --warning-exit-0 --static-id --allow-weak-crypto page.tmp "$@"; }
save --object-streams=generate object-streams.pdf
save --encrypt '' owner 40 -- rc4-40.pdf
save --encrypt '' owner 128 --use-aes=n -- rc4-128.pdf
save --object-streams=generate --encrypt '' owner 128 --use-aes=y -- aes-128.pdf
save --encrypt '' owner 256 --extract=n -- aes-256.pdf
save --encrypt secret owner 128 --use-aes=y -- password.pdf
