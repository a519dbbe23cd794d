package sheet

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"allot/model"
	"allot/model/tomlfile"
)

// TOML is [Reading.TOMLAt] for a file in the working folder.
func (r *Reading) TOML() ([]byte, error) { return r.TOMLAt("") }

// TOMLAt gives the scenario's file, to be saved at a path. It opens with the summary
// as a comment, ends with where its sheet is, and is sure to load.
func (r *Reading) TOMLAt(path string) ([]byte, error) {
	if r.source == "" {
		return nil, errors.New("the sheet was not read to its end; mend its faults first")
	}
	if _, err := model.NewProblem(r.Scenario); err != nil {
		return nil, err
	}
	var header strings.Builder
	for _, sentence := range append([]string{"Imported from " + r.source + "."}, r.Summary...) {
		writeComment(&header, sentence)
	}
	writeComment(&header, fmt.Sprintf("Lottery: ties are settled by lot, with seed = %d below; another seed draws again.", r.Scenario.Seed))
	data := slices.Concat([]byte(header.String()+"\n"), tomlfile.Format(r.Scenario), r.newOrigin(filepath.Dir(path)).TOML())
	if _, err := tomlfile.ParseSparse("the new scenario", data); err != nil {
		return nil, fmt.Errorf("%s cannot be made into a scenario: %w", r.source, err)
	}
	return data, nil
}

func writeComment(b *strings.Builder, sentence string) {
	const width = 78
	line := "#"
	for _, word := range strings.FieldsFunc(strings.ToValidUTF8(sentence, "?"), func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' }) {
		if len(line)+len(word) > width && strings.Trim(line, "# ") != "" {
			b.WriteString(line + "\n")
			line = "#  "
		}
		line += " " + word
	}
	b.WriteString(line + "\n")
}
