package sheet

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"allot/model"
	"allot/model/tomlfile"
)

// TOML gives the scenario's file, which opens with the summary as a comment.
// It has been read back, so it is sure to load.
func (r *Reading) TOML() ([]byte, error) {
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
	data := append([]byte(header.String()+"\n"), tomlfile.Format(r.Scenario)...)
	if _, err := tomlfile.Parse("the new scenario", data); err != nil {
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
