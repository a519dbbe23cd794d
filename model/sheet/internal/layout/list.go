package layout

import (
	"cmp"
	"regexp"
	"strings"

	"allot/model/internal/suggest"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// separators part the items of a list, the least likely to occur in a name first. "=" makes a tie.
const separators = "\n;|>=,/"

const longestName = 200

var numbering = regexp.MustCompile(`^\(?\d{1,3}[.):] ?(\D.*)$`)

// item is one course in a list.
type item struct {
	name string
	tied bool // with the one before
}

// list finds the column whose cells list the most courses. kind may be empty.
func (r recogniser) list(kind Kind) *Plan {
	var best *table.Column
	bestShare := 0.0
	for _, c := range r.where(func(c *table.Column) bool { return !isPersonal(c) }) {
		share := c.Share(func(cell string) bool { return listed(cell, r.courses) > 1 && !r.courses.HasExactly(cell) })
		if !r.courses.Listed() {
			share = recurringItems(c)
		}
		if vocab.SpeaksOfWishes(c.Label) {
			share *= 2
		}
		if share > bestShare && (!c.Mostly(vocab.IsNumber) || vocab.SpeaksOfWishes(c.Label)) {
			best, bestShare = c, share
		}
	}
	if bestShare < 0.3 {
		return nil
	}
	plan := r.planOf(cmp.Or(kind, List), []*table.Column{best})
	if kind == "" && r.mayBeTicks(best) {
		plan.twin = r.planOf(Ticks, plan.Columns)
	}
	return plan
}

var (
	braced    = regexp.MustCompile(`^\{(.*)\}$`)
	brace     = regexp.MustCompile(`\}[,;]?\s*\{`)
	array     = regexp.MustCompile(`^\[\s*["']?(.*?)["']?\s*\]$`)
	arrayMark = regexp.MustCompile(`["']\s*,\s*["']`)
)

// unwrapped rewrites the lists of programs, {Law} {Art} and ["Law", "Art"], as a person would.
func unwrapped(cell string) string {
	if cell == "" || cell[0] != '{' && cell[0] != '[' {
		return cell
	}
	if m := braced.FindStringSubmatch(cell); m != nil {
		return brace.ReplaceAllString(m[1], ";")
	}
	if m := array.FindStringSubmatch(cell); m != nil && !strings.Contains(m[1], "]") {
		return arrayMark.ReplaceAllString(m[1], ";")
	}
	return cell
}

// separatorOf gives the first separator that enough cells have, or "". One that also occurs in names must be in most.
func separatorOf(c *table.Column) string {
	for _, separator := range strings.Split(strings.ReplaceAll(separators, "=", ""), "") {
		share := c.Share(func(cell string) bool { return strings.Contains(unwrapped(cell), separator) })
		if share >= 0.5 || share > 0.1 && strings.ContainsAny(separator, ";|>") {
			return separator
		}
	}
	if c.Mostly(func(cell string) bool {
		return strings.Contains(cell, " ") && vocab.IsDigits(strings.ReplaceAll(cell, " ", ""))
	}) {
		return " "
	}
	if shufflesWords(c) {
		return " "
	}
	return ""
}

// shufflesWords reports cells that are a few words in many orders, which names and sentences are not.
func shufflesWords(c *table.Column) bool {
	const enoughCells = 5
	words, first, later := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for cell := range c.Values {
		for i, word := range strings.Fields(cell) {
			words[word], first[word], later[word] = true, first[word] || i == 0, later[word] || i > 0
		}
		if len(words) > len(c.Values) {
			return false
		}
	}
	moving := 0
	for word := range words {
		if first[word] && later[word] {
			moving++
		}
	}
	return len(c.Values) >= enoughCells && 3*moving > 2*len(words)
}

// recurringItems is the part of a column's items that occur in different lists, as courses do and prose does not.
func recurringItems(c *table.Column) float64 {
	separator := separatorOf(c)
	if separator == "" {
		return 0
	}
	lists, items, recurring := map[string]int{}, 0, 0
	for cell := range c.Values {
		for _, item := range splitAt(cell, separator) {
			lists[suggest.Fold(item.name)]++
			items++
		}
	}
	for _, n := range lists {
		if n > 1 {
			recurring += n
		}
	}
	if len(c.Values) == 1 && vocab.SpeaksOfWishes(c.Label) {
		return 1
	}
	return float64(recurring) / float64(max(1, items))
}

func splitAt(cell, separator string) []item {
	cell = unwrapped(cell)
	parts := []string{cell}
	if separator != "" {
		parts = strings.Split(cell, separator)
	}
	var items []item
	for _, part := range parts {
		for i, name := range strings.Split(part, "=") {
			if name = unnumbered(strings.TrimSpace(name)); !vocab.IsBlank(name) {
				items = append(items, item{name, i > 0})
			}
		}
	}
	return items
}

func unnumbered(name string) string {
	if name == "" || !strings.ContainsAny(name[:1], "(0123456789") {
		return name
	}
	if m := numbering.FindStringSubmatch(name); m != nil {
		return strings.TrimSpace(m[1])
	}
	return name
}

// listed counts the listed courses that a cell names.
func listed(cell string, courses *catalog.Catalog) int {
	n := 0
	if courses.Listed() && strings.ContainsAny(cell, separators+" ") {
		for _, item := range splitListed(cell, courses) {
			if courses.Has(item.name) {
				n++
			}
		}
	}
	return n
}

// splitListed cuts at every separator, except inside the name of a listed course.
func splitListed(cell string, courses *catalog.Catalog) []item {
	var items []item
	before, wasUnknown := byte(0), false
	for rest := unwrapped(cell); rest != ""; {
		name, end, known := firstItem(rest, courses)
		words := strings.Fields(name)
		switch {
		case !known && vocab.IsBlank(name):
		case !known && allListed(words, courses):
			for _, word := range words {
				items = append(items, item{name: word})
			}
			known = true
		case !known && wasUnknown && before == ',' && len(items[len(items)-1].name) < longestName:
			items[len(items)-1].name += ", " + name
		default:
			items = append(items, item{name, before == '=' && len(items) > 0})
		}
		if end == len(rest) {
			break
		}
		before, wasUnknown, rest = rest[end], !known && !vocab.IsBlank(name), rest[end+1:]
	}
	return items
}

// firstItem takes the longest start of a list that is a listed course, or else its first piece.
func firstItem(list string, courses *catalog.Catalog) (name string, end int, known bool) {
	const mostPieces = 5
	var ends []int
	for at := 0; len(ends) < mostPieces && at <= len(list); at++ {
		if at == len(list) || strings.IndexByte(separators, list[at]) >= 0 {
			if ends = append(ends, at); at < len(list) && !courses.InNames(list[at]) {
				break
			}
		}
	}
	for i := len(ends) - 1; i >= 0; i-- {
		whole := strings.TrimSpace(list[:ends[i]])
		if name = unnumbered(whole); i == 0 && courses.Has(whole) || courses.HasExactly(whole) {
			return whole, ends[i], true
		}
		if i == 0 && courses.Has(name) || name != whole && courses.HasExactly(name) {
			return name, ends[i], true
		}
	}
	return name, ends[0], false
}

func allListed(words []string, courses *catalog.Catalog) bool {
	for _, word := range words {
		if !courses.HasExactly(word) {
			return false
		}
	}
	return true
}
