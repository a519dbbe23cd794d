package catalog

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"allot/model"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

var (
	// clockAlone includes the part of a day as which a workbook stores a time.
	clockAlone = regexp.MustCompile(`(?i)^(\d{1,4}([:.h]\d\d){0,2} ?(h|uhr|[ap]\.?m\.?)?|0[.,]\d+)$`)
	hasRange   = regexp.MustCompile(`(?i)[-–—]|\b(to|bis|a)\b|à`)
	twoClocks  = regexp.MustCompile(`\d[:.h]\d\d\D*[-–—]\D*\d`)
)

func isTimestamp(cell string) bool {
	return strings.Contains(cell, ":") && vocab.IsMoment(cell) && !twoClocks.MatchString(cell) ||
		vocab.IsNumber(cell) && strings.Index(cell, ".") == len("46400")
}

// times joins a column of days with those of hours, or of a start and an end.
func (r rowReader) times(rs RuleColumns) ([]model.Time, error) {
	days := r.scheduled(rs.first(vocab.Days))
	var texts []string
	for _, c := range rs[vocab.Hours] {
		texts = append(texts, r.scheduled(c))
	}
	if start, end := r.scheduled(rs.first(vocab.Start)), r.scheduled(rs.first(vocab.End)); start+end != "" {
		texts = append(texts, start+"-"+end)
	}
	for _, c := range rs[vocab.Slot] {
		texts = append(texts, r.slots(c)...)
	}
	if len(rs[vocab.Hours])+len(rs[vocab.Start])+len(rs[vocab.Slot]) == 0 && days != "" {
		r.log.Once(0, "the courses have days but no hours, so nobody takes two that name the same days")
		texts, days = []string{days}, ""
	}
	var times []model.Time
	for _, text := range texts {
		if text == "" {
			continue
		}
		t, err := model.ParseTime(strings.TrimSpace(days + " " + text))
		if err != nil {
			return nil, err
		}
		times = append(times, t)
	}
	if days != "" && len(times) == 0 {
		r.log.Note(r.row.Number, "%s has no hours, so this course clashes with none", note.Quote(days))
	}
	return times, nil
}

// NoteUnreadTimes reports the times that could not be read. They are faults only where
// they could let courses clash: if anyone takes several, and most times were read.
func (c *Catalog) NoteUnreadTimes(takeSeveral bool, log *note.Log) {
	var unread []Course
	read := 0
	for _, course := range c.Courses {
		if course.timeMistake != nil {
			unread = append(unread, course)
		} else if len(course.Meets) > 0 {
			read++
		}
	}
	if len(unread) > max(read, 1) {
		log.Note(unread[0].Row, "%v; this course and %d more get no time, and so clash with none", unread[0].timeMistake, len(unread)-1)
		return
	}
	for _, course := range unread {
		if takeSeveral {
			log.Ask("rules", course.Row, "%v", course.timeMistake)
		} else {
			log.Note(course.Row, "%v; this course gets no time", course.timeMistake)
		}
	}
}

// slots reads "A, B" under "Block" as the slots "Block A" and "Block B".
func (r rowReader) slots(c *table.Column) []string {
	cell := r.scheduled(c)
	if twoClocks.MatchString(cell) {
		return []string{cell}
	}
	slots := strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune(",;+&/", r) })
	for i, slot := range slots {
		slots[i] = strings.TrimSpace(slot)
		if len(slots[i]) <= 2 {
			slots[i] = strings.TrimRight(c.Label, " 0123456789") + " " + slots[i]
		}
	}
	return slots
}

// scheduled gives a cell about a time, as a workbook would show it, or "" if it has none.
func (r rowReader) scheduled(c *table.Column) string {
	cell := r.cell(c)
	if vocab.IsUnscheduled(cell) {
		if !vocab.IsBlank(cell) {
			r.log.Once(r.row.Number, "%s is taken for no fixed time, here and below", note.Quote(cell))
		}
		return ""
	}
	const minutesInADay, year1990, year2100 = 24 * 60, 32874, 73051
	switch days, err := strconv.ParseFloat(cell, 64); {
	case err != nil || !r.workbook:
	case 0 < days && days < 1:
		minutes := int(math.Round(days * minutesInADay))
		return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
	case year1990 < days && days < year2100:
		return time.Date(1899, time.December, 30+int(days), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	}
	return vocab.ID(cell)
}
