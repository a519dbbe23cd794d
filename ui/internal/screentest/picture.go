package screentest

import (
	"fmt"
	"html"
	"image/color"
	"strings"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
)

// Palette is a terminal's colours.
type Palette struct {
	Background, Foreground string
	Basic                  [16]string
}

// Two palettes of the usual kinds.
var (
	Dark = Palette{"#16181d", "#dcdfe4", [16]string{
		"#282c34", "#ef6f78", "#8fce72", "#e5c07b", "#4d8fe0", "#cf8ae6", "#56c2d0", "#dcdfe4",
		"#5c6370", "#ff8b92", "#a9e38f", "#f5d595", "#61a8f5", "#dfa3f0", "#7adbe6", "#ffffff",
	}}
	Light = Palette{"#ffffff", "#22252b", [16]string{
		"#22252b", "#c4302b", "#1d8032", "#9a6a00", "#1557c0", "#a12fb0", "#0b7f8c", "#c0c0c0",
		"#6e7480", "#e0463f", "#2a9d44", "#b98300", "#2f74e0", "#bd49cc", "#1499a8", "#ffffff",
	}}
)

const cellWidth, cellHeight, padding = 9, 19, 12

// strokes draws the frames as paths from the middle of a cell, so that they join in any font.
var strokes = map[string]string{
	"│": "m0-9.5v19", "┤": "h-4.5m4.5-9.5v19", "┬": "v6m-4.5-6h9", "└": "m0-9.5v9.5h4.5",
	"╭": "m4.5 0q-4.5 0-4.5 4.5v5", "╮": "m-4.5 0q4.5 0 4.5 4.5v5", "╰": "m4.5 0q-4.5 0-4.5-4.5v-5", "╯": "m-4.5 0q4.5 0 4.5-4.5v-5",
}

// Picture plays a frame to a terminal emulator, and draws its cells as SVG.
func Picture(frame string, width, height int, palette Palette) string {
	terminal := vt.NewEmulator(width, height)
	_, _ = terminal.WriteString(strings.ReplaceAll(frame, "\n", "\r\n")) // it writes to memory
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-size="15" `+
		`font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace">`+"\n", width*cellWidth+2*padding, height*cellHeight+2*padding)
	fmt.Fprintf(&svg, `<rect width="100%%" height="100%%" rx="8" fill="%s"/>`+"\n", palette.Background)
	for y := range height {
		for x := 0; x < width; {
			r := runAt(terminal, x, y)
			r.draw(&svg, palette)
			x += r.cells
		}
		svg.WriteString("\n")
	}
	return svg.String() + "</svg>\n"
}

// run is a word, a gap or a piece of frame, in one style.
type run struct {
	x, y, cells int
	letters     []string
	style       uv.Style
}

func runAt(terminal *vt.Emulator, x, y int) run {
	first := terminal.CellAt(x, y)
	r := run{x: x, y: y, style: first.Style}
	for next := first; next != nil && next.Style.Equal(&r.style) && alike(first.Content, next.Content); next = terminal.CellAt(x+r.cells, y) {
		r.letters = append(r.letters, next.Content)
		r.cells += max(1, next.Width)
	}
	return r
}

func alike(a, b string) bool {
	shape := func(letter string) bool {
		return letter == " " || letter == "■" || letter == "─" || strokes[letter] != ""
	}
	return a == b || !shape(a) && !shape(b)
}

func (r run) draw(svg *strings.Builder, palette Palette) {
	left, top := padding+r.x*cellWidth, padding+r.y*cellHeight
	ink, manner := palette.colour(r.style.Fg), ""
	if r.style.Attrs&uv.AttrReverse != 0 {
		fmt.Fprintf(svg, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s" shape-rendering="crispEdges"/>`, left, top, r.cells*cellWidth, cellHeight, ink)
		ink = palette.Background
	}
	if r.style.Attrs&uv.AttrFaint != 0 {
		manner += ` opacity=".55"`
	}
	if r.style.Attrs&uv.AttrBold != 0 {
		manner += ` font-weight="bold"`
	}
	switch letter := r.letters[0]; {
	case letter == " ":
	case letter == "■":
		fmt.Fprintf(svg, `<path d="M%d %dh%d" stroke="%s" stroke-width="8" stroke-dasharray="8 1"%s/>`, left, top+cellHeight/2+1, r.cells*cellWidth, ink, manner)
	case letter == "─":
		fmt.Fprintf(svg, `<path d="M%d %d.5h%d" stroke="%s"%s/>`, left, top+cellHeight/2, r.cells*cellWidth, ink, manner)
	case strokes[letter] != "":
		for i := range r.cells {
			fmt.Fprintf(svg, `<path d="M%d.5 %d.5%s" fill="none" stroke="%s"%s/>`, left+i*cellWidth+cellWidth/2, top+cellHeight/2, strokes[letter], ink, manner)
		}
	default:
		fmt.Fprintf(svg, `<text x="%d" y="%d" textLength="%d" fill="%s"%s>%s</text>`,
			left, top+cellHeight-5, r.cells*cellWidth, ink, manner, html.EscapeString(strings.Join(r.letters, "")))
	}
}

func (p Palette) colour(c color.Color) string {
	if basic, ok := c.(ansi.BasicColor); ok {
		return p.Basic[basic]
	}
	return p.Foreground
}
