package spec

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	_ "image/jpeg" // for image.Decode
	_ "image/png"
	"io"
	"regexp"

	"go.yaml.in/yaml/v4"
	"golang.org/x/net/html/charset"
)

const maxLogoPixels = 25_000_000

// A Logo is an image for the title block.
type Logo struct {
	MediaType string // image/png, image/jpeg or image/svg+xml
	Data      []byte // an SVG is as the user wrote it, so show it only as an image, never as markup
}

// activeSVG matches what an SVG cannot do as an image: run a script, or load another file.
var activeSVG = regexp.MustCompile(`(?i)<script|\sonload\s*=|@import|<(image|use)\s[^>]*href\s*=\s*["'](https?:|file:|[^#"':]+["'])`)

func (p *parser) logo(n *yaml.Node) {
	if n == nil {
		return
	}
	name, ok := p.fileName(n, "logo")
	if !ok {
		return
	}
	data, err := p.Source.load(&p.Source.Images, name, MaxLogoBytes)
	if err != nil {
		p.fail(n, "logo: %v", err)
		return
	}
	mediaType, err := imageType(data)
	if err != nil {
		p.fail(n, "logo: %s %v", name, err)
		return
	}
	if mediaType == "image/svg+xml" && activeSVG.Match(data) {
		p.warn(n, "logo: %s holds a script or refers to another file; it is shown without them", name)
	}
	p.Logo = &Logo{MediaType: mediaType, Data: data}
}

// imageType returns the media type of a whole image, from its content.
func imageType(data []byte) (string, error) {
	size, format, err := image.DecodeConfig(bytes.NewReader(data))
	switch {
	case format != "png" && format != "jpeg":
		return "image/svg+xml", checkSVG(data)
	case int64(size.Width)*int64(size.Height) > maxLogoPixels:
		return "", fmt.Errorf("is %d by %d pixels, which is past the limit of %d megapixels; save a smaller copy",
			size.Width, size.Height, maxLogoPixels/1_000_000)
	case err == nil:
		_, _, err = image.Decode(bytes.NewReader(data))
	}
	if err != nil {
		return "", fmt.Errorf("cannot be read (%w); save it again", err)
	}
	return "image/" + format, nil
}

func checkSVG(data []byte) error {
	d := xml.NewDecoder(bytes.NewReader(data))
	d.CharsetReader = charset.NewReaderLabel
	d.Strict = !bytes.Contains(data, []byte("<!ENTITY")) // drawing programs declare entities, which encoding/xml does not read
	var root xml.Name
	for {
		token, err := d.Token()
		if start, ok := token.(xml.StartElement); ok && root.Local == "" {
			root = start.Name
		}
		switch {
		case err == nil:
		case root.Local != "svg":
			return errors.New("is not a PNG, JPEG or SVG image")
		case !errors.Is(err, io.EOF):
			return fmt.Errorf("cannot be read (%w); save it again", err)
		case root.Space == "":
			return errors.New(`lacks xmlns="http://www.w3.org/2000/svg" on its svg element, so a browser would not show it`)
		default:
			return nil
		}
	}
}
