package report

import (
	"io"
	"maps"
	"slices"
	"strings"

	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// comparison is with what people were told, or nil if nothing is published.
func (d *digest) comparison() *choice.Comparison {
	if d.Since != nil {
		return choice.Compare(d.Problem, d.Assignment, d.Since.Assignment)
	}
	return choice.SincePublished(d.Problem, d.Assignment)
}

var (
	movesColumns = []string{"task", "task_name", "person", "change", "from", "from_name", "to", "to_name", "effect"}
	trendNames   = map[choice.Trend]string{choice.Better: "better", choice.Worse: "worse", choice.Forced: "forced"}
)

// listSeparator stands between several ids or names in one cell.
const listSeparator = "; "

func (d *digest) writeMoves(w io.Writer) error {
	moves := d.comparison().Moves
	keys := d.infoKeysWith(moves)
	out := newSheetWriter(w)
	out.write(withInfoColumns(movesColumns, keys)...)
	for _, m := range moves {
		record := []string{
			m.Task.ID, m.Task.Label(), m.Task.Person, string(m.Kind),
			strings.Join(m.From, listSeparator), d.unitNames(m.From),
			strings.Join(m.To, listSeparator), d.unitNames(m.To),
			trendNames[m.Trend],
		}
		for _, key := range keys {
			record = append(record, m.Task.Info[key])
		}
		out.write(record...)
	}
	return out.close()
}

// infoKeysWith adds the fields that only withdrawn tasks have.
func (d *digest) infoKeysWith(moves []choice.Move) []string {
	keys := slices.Clone(d.infoKeys)
	for _, m := range moves {
		keys = slices.AppendSeq(keys, maps.Keys(m.Task.Info))
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

func (d *digest) unitNames(ids []string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = d.Problem.UnitLabel(id)
	}
	return strings.Join(names, listSeparator)
}

// news says how the assignment differs from what people were told. It is empty if
// nothing is published.
func (s *story) news() string {
	if s.since == nil {
		return ""
	}
	var told string
	if s.Since != nil {
		told = "the bookmark “" + s.Since.Name + "”"
	} else {
		told = "what was " + phrase.Published(s.Problem.Published)
	}
	if len(s.since.Moves) == 0 {
		return "This is the same as " + told + "."
	}
	return "Compared with " + told + ", " + s.book.Comparison(s.since) + "."
}

// move is a move in words.
type move struct {
	choice.Move
	Name, Change, Before, Now string
}

func (s *story) moves() []move {
	if s.since == nil {
		return nil
	}
	name := s.distinctNames()
	moves := make([]move, len(s.since.Moves))
	for i, m := range s.since.Moves {
		moves[i] = move{m, name(&m.Task), text.Capital(phrase.MoveKind(m)), s.book.From(m), s.book.To(m)}
	}
	return moves
}

func (s *story) movesSheet() sheet {
	task, _ := s.nouns()
	keys := s.infoKeysWith(s.since.Moves)
	table := sheet{name: "Moves", columns: append([]string{task, task + " id", "Change", "From", "To"}, keys...)}
	for _, m := range s.moves() {
		row := []any{m.Task.Label(), m.Task.ID, m.Change, m.Before, m.Now}
		for _, key := range keys {
			row = append(row, m.Task.Info[key])
		}
		table.rows = append(table.rows, row)
	}
	return table
}
