package tomlfile

import "path/filepath"

// Origin is the sheet that a scenario was imported from, or last merged with.
type Origin struct {
	// The paths have forward slashes, and start from the scenario's folder.
	Sheet   string
	Courses string // the course sheet; may be empty

	Digest  string            // of the sheet's bytes
	Options map[string]string // how it was read, by the names of the flags of "allot import"
}

// Moved gives the origin for a scenario that moves from one folder to another.
func (o Origin) Moved(from, to string) *Origin {
	o.Sheet, o.Courses = relocate(o.Sheet, from, to), relocate(o.Courses, from, to)
	return &o
}

// Paths gives the sheet and the course sheet of a scenario in a folder.
func (o Origin) Paths(folder string) (sheet, courses string) {
	return resolve(o.Sheet, folder), resolve(o.Courses, folder)
}

func resolve(path, folder string) string {
	path = filepath.FromSlash(path)
	if path == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}

func relocate(path, from, to string) string {
	if path == "" || from == to && !filepath.IsAbs(path) {
		return filepath.ToSlash(path)
	}
	// Without a working folder, or across drives, the path stays whole.
	whole, _ := filepath.Abs(resolve(path, from))
	folder, _ := filepath.Abs(to)
	if relative, err := filepath.Rel(folder, whole); err == nil {
		return filepath.ToSlash(relative)
	}
	return filepath.ToSlash(resolve(path, from))
}

func readOrigin(v *value) *Origin {
	if !v.present() {
		return nil
	}
	t := v.table("[import]", originKeys)
	return &Origin{
		Sheet: t.get("sheet").text(), Courses: t.get("courses").text(),
		Digest: t.get("digest").text(), Options: readInfo(t.get("options")),
	}
}

func originLines(o *Origin) []keyedLine {
	if o == nil {
		return nil
	}
	lines := lineList{{text: "[import]"}}
	lines.add(o.Sheet != "", "sheet", o.Sheet)
	lines.add(o.Courses != "", "courses", o.Courses)
	lines.add(o.Digest != "", "digest", o.Digest)
	lines.add(len(o.Options) > 0, "options", o.Options)
	return lines
}

// TOML gives the table to put at the end of a new file.
func (o Origin) TOML() []byte {
	return []byte("\n# Where the wishes came from, so that a fresh sheet can be merged alike." + tableText(originLines(&o)))
}
