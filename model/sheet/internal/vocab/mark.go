package vocab

import (
	"regexp"
	"slices"
	"strings"

	"allot/model"
)

// MarkKind says how a cell values a course.
type MarkKind int

// The kinds of mark.
const (
	NoMark  MarkKind = iota
	Figure           // a number, which does not tell its direction
	Rank             // "2nd choice"
	Opinion          // "very interested", "maybe"; the keenest has the least value
	Refusal          // "no"
)

// Mark is what a student wrote about one course.
type Mark struct {
	Kind  MarkKind
	Value model.Number
}

var (
	opinions = tableOf(0,
		`veryinterested extremelyinterested highlyinterested stronglyprefer love loveit definitely veryhigh verygood favourite favorite
		 preferred tresinteresse tresinteressee beaucoup sehrinteressiert sehrgern sehrgerne unbedingt sehrgut ++`,
		`yes y x true ✓ ✔ ☑ checked selected accept interested like likeit high good prefer oui o vrai interesse interessee
		 ja j wahr interessiert gern gerne gut hoch annehmen si +`,
		`somewhatinterested moderatelyinterested maybe ok okay acceptable neutral indifferent medium ifneedbe ifnecessary
		 peutetre pourquoipas sinecessaire assezinteresse neutre vielleicht egal mittel notfalls`,
		`slightlyinterested notveryinterested rathernot dislike low peuinteresse peuinteressee plutotpas
		 wenigerinteressiert weniginteressiert ungern ehernicht liebernicht niedrig`)
	refusals = setOf(`no n false never deny veto conflict impossible unacceptable notacceptable notinterested notatallinterested
		notatall unavailable cannotattend disapproved non faux jamais pasinteresse pasinteressee pasdutout
		nein falsch nie ablehnen nichtinteressiert keininteresse aufkeinenfall nee`)
	labelledFigure = regexp.MustCompile(`^(\d+(?:[.,]\d+)?)(?: ?[-–=:(] ?\pL.*| (?i:stars?|points?|pts|punkte?|sterne?|étoiles?))$`)
	dottedRank     = regexp.MustCompile(`^(\d{1,3})(?:[.°)]|\.? ?[ªº].*)$|^#(\d{1,3})$`)
	asides         = regexp.MustCompile(`\(.*?\)`)
)

// MarkOf reads a cell of a course's column.
func MarkOf(cell string) Mark {
	if len(cell) > 80 {
		return Mark{}
	}
	if m := dottedRank.FindStringSubmatch(cell); m != nil {
		n, _ := Number(m[1] + m[2])
		return Mark{Rank, n}
	}
	if n, ok := Number(cell); ok {
		return Mark{Figure, n}
	}
	if rank, ok := rankOf(cell); ok {
		return Mark{Rank, model.Number(rank) * model.One}
	}
	if m := labelledFigure.FindStringSubmatch(cell); m != nil {
		if n, ok := Number(m[1]); ok {
			return Mark{Figure, n}
		}
	}
	word := compact(asides.ReplaceAllString(cell, ""))
	if word == "" {
		word = strings.TrimSuffix(cell, "\ufe0f")
	}
	if level, ok := opinions[word]; ok {
		return Mark{Opinion, model.Number(level) * model.One}
	}
	if refusals[word] {
		return Mark{Kind: Refusal}
	}
	return Mark{}
}

// rankOf takes the best rank of a cell that has several, as a grid of tick boxes gives.
func rankOf(cell string) (int, bool) {
	var ranks []int
	for part := range strings.SplitSeq(strings.ReplaceAll(asides.ReplaceAllString(cell, ""), ";", ","), ",") {
		p, ok := PositionOf(part)
		bare := p.Ordered && p.Series == ""
		if !ok || !bare && (!p.Choice || strings.Count(p.Series, " ") > 2) {
			return 0, false
		}
		ranks = append(ranks, p.N)
	}
	return slices.Min(ranks), true
}

// IsMark reports whether [MarkOf] reads the cell.
func IsMark(cell string) bool { return MarkOf(cell).Kind != NoMark }

// IsRank reports whether a cell is a rank in words.
func IsRank(cell string) bool { return MarkOf(cell).Kind == Rank }

// IsLabelledFigure reports a cell such as "5: love it", which may as well be a course with its number.
func IsLabelledFigure(cell string) bool { return labelledFigure.MatchString(cell) && !IsRank(cell) }

var optOuts = setOf(`nofurtherchoice nootherchoice nofurtherpreference nootherpreference nosecondchoice nothirdchoice
	noneoftheabove noneofthese notapplicable keinweitererwunsch keineweiterewahl pasdautrechoix aucunautrechoix 希望なし 特になし`)

// IsOptOut reports an item of a menu that stands for no wish, with or without its number.
func IsOptOut(cell string) bool {
	label := strings.TrimLeft(cell, "0123456789:.-–) ")
	return len(label) < 40 && optOuts[compact(label)] || len(label) > 3 && label != cell && IsBlank(label)
}
