package grid

import (
	"slices"
	"strings"
)

// splitter cuts delimited text into records. It stands in for encoding/csv,
// which either refuses a stray quote or lets it swallow the rows that follow,
// and which does not count empty rows.
type splitter struct {
	rest      string
	separator byte
	row       int
	strays    int // quotes that do not enclose a whole cell
	cells     []string
}

func splitText(text string) ([]Row, error) {
	s := splitter{rest: text}
	first, rest, _ := strings.Cut(text, "\n")
	if declared, ok := strings.CutPrefix(strings.ToLower(strings.Trim(first, `" `)), "sep="); ok && declared != "" {
		s.rest, s.separator = rest, declared[0]
	} else {
		s.separator = findSeparator(text)
	}
	var c collector
	for s.rest != "" {
		if err := s.next(); err != nil {
			return nil, err
		}
		if err := c.add(Row{Number: s.row, Cells: s.cells}); err != nil {
			return nil, err
		}
	}
	return unwrap(c.rows, s.separator)
}

// unwrap splits the rows that were saved as one cell, in quotes. A spreadsheet does that to
// a file that it opened with the wrong separator.
func unwrap(rows []Row, separator byte) ([]Row, error) {
	isWhole := func(row Row) bool { return len(row.Cells) > 1 }
	var first []string
	if i := slices.IndexFunc(rows, isWhole); i >= 0 {
		first = rows[i].Cells
	} else if len(rows) > 1 {
		separator = findSeparator(rows[0].Cells[0] + "\n" + rows[1].Cells[0])
		first = splitRow(rows[0].Cells[0], separator)
	}
	var c collector
	for i, row := range rows {
		if isWhole(row) || len(first) < 3 {
			continue
		}
		if row.Cells = splitRow(row.Cells[0], separator); len(row.Cells) == len(first) {
			c.start()
			if err := c.add(row); err != nil {
				return nil, err
			}
			copy(rows[i:], c.rows)
		}
	}
	return rows, nil
}

func splitRow(text string, separator byte) []string {
	s := splitter{rest: text, separator: separator}
	if s.next() != nil || s.rest != "" {
		return nil
	}
	return s.cells
}

// findSeparator picks the one that cuts the first rows most evenly. The comma
// loses a draw, since it also occurs in names and numbers.
func findSeparator(text string) byte {
	best, bestScore := byte(','), 0
	for _, separator := range []byte("\t;,|") {
		s := splitter{rest: text, separator: separator}
		rowsOfWidth, cut, even := map[int]int{}, 0, 0
		for s.rest != "" && cut < 200 && s.row < 10_000 && s.next() == nil {
			if width := len(s.cells); width > 1 {
				cut++
				rowsOfWidth[width]++
				even = max(even, rowsOfWidth[width])
			}
		}
		// A separator that occurs only inside cells misses the header.
		score := cut + even - min(s.strays, cut) - min(s.row-cut, cut/2)
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

func (s *splitter) next() error {
	s.row++
	s.cells = s.cells[:0]
	for {
		cell, err := s.cell()
		if err != nil {
			return err
		}
		if s.cells = append(s.cells, withoutGuard(cell)); len(s.cells) > maxColumns {
			return tooWide(s.row)
		}
		if s.rest == "" {
			return nil
		}
		end := s.rest[0]
		if s.rest = s.rest[1:]; end == '\n' {
			return nil
		}
	}
}

func (s *splitter) cell() (string, error) {
	quoted, ok := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`)
	if !ok {
		return s.bare(), nil
	}
	end := closingQuote(quoted)
	if end >= 0 {
		after := strings.TrimLeft(quoted[end+1:], " ")
		if after == "" || after[0] == s.separator || after[0] == '\n' {
			s.rest = after
			return strings.ReplaceAll(quoted[:end], `""`, `"`), nil
		}
	}
	if end < 0 || strings.Contains(quoted[:end], "\n") {
		return "", &RowError{s.row, "a quotation mark opens a cell here and is never closed, so the file may be cut short; remove the mark, or export the file again"}
	}
	s.strays++
	s.rest = quoted[end+1:]
	return `"` + quoted[:end+1] + s.bare(), nil
}

func (s *splitter) bare() string {
	end := 0
	for end < len(s.rest) && s.rest[end] != s.separator && s.rest[end] != '\n' {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	s.strays += strings.Count(cell, `"`) % 2
	return cell
}

// withoutGuard reads ="007", which exports write to keep a spreadsheet from dropping the zeros.
func withoutGuard(cell string) string {
	if inner, ok := strings.CutPrefix(cell, `="`); ok && strings.Count(inner, `"`) == 1 {
		return strings.TrimSuffix(inner, `"`)
	}
	return cell
}

func closingQuote(text string) int {
	for at := 0; ; at += 2 {
		i := strings.IndexByte(text[at:], '"')
		if i < 0 {
			return -1
		}
		if at += i; !strings.HasPrefix(text[at:], `""`) {
			return at
		}
	}
}
