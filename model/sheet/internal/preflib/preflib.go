// Package preflib reads PrefLib's soc, soi, toc, toi and cat files, in the
// present form with a commented header and in the older one without.
package preflib

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/vocab"
)

// File is a file as it is written. Nothing in it is multiplied out.
type File struct {
	Title        string
	Alternatives []Alternative
	Categories   map[int]string // names by number, from 1
	Categorical  bool
	Orders       []Order
}

// Alternative is something to rank. Its name may be empty.
type Alternative struct {
	Number, Line int
	Name         string
}

// Order is the preference of some voters.
type Order struct {
	Line, Voters int
	Tiers        [][]int // indices of alternatives, best first; a category may be empty
}

var (
	headerLine = regexp.MustCompile(`(?im)^#\s*(DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \d+)\s*:`)
	orderLine  = regexp.MustCompile(`^\s*\d+\s*:[\d\s{},]*$`)
	oldOpening = regexp.MustCompile(`^\s*\d+[ \t]*\n\s*[01]\s*,`)
)

// Is reports whether a text is in one of the formats. byName says that the file's extension is PrefLib's.
func Is(text string, byName bool) bool {
	start := text[:min(len(text), 1<<16)]
	first, _, _ := strings.Cut(strings.TrimSpace(start), "\n")
	return headerLine.MatchString(start) || byName && (oldOpening.MatchString(start) || orderLine.MatchString(first) || strings.HasPrefix(first, "#"))
}

type parser struct {
	File
	log           *note.Log
	line          int
	index         map[int]int // of each alternative's number
	stated        int         // alternatives, or -1
	statedVoters  int
	voters, pairs int
	named         bool
}

// Parse reads a text whose lines end in "\n".
func Parse(text string, log *note.Log) *File {
	p := parser{File: File{Categories: map[int]string{}}, log: log, index: map[int]int{}, stated: -1}
	old := oldOpening.MatchString(text[:min(len(text), 100)])
	for line := range strings.Lines(text) {
		p.line++
		switch line = grid.Clean(strings.TrimSpace(line)); {
		case log.Full():
			return &p.File
		case line == "" || strings.HasPrefix(line, "```"):
		case line[0] == '#':
			p.header(line[1:])
		case old:
			p.oldLine(line)
		default:
			p.order(line, ":")
		}
	}
	p.finish()
	return &p.File
}

func (p *parser) header(line string) {
	key, value, _ := strings.Cut(line, ":")
	key, value = strings.ToUpper(strings.TrimSpace(key)), strings.TrimSpace(value)
	numbered := func(prefix string) (int, bool) {
		rest, ok := strings.CutPrefix(key, prefix)
		n, err := strconv.Atoi(rest)
		return n, ok && err == nil
	}
	switch key {
	case "TITLE":
		p.Title = value
	case "DATA TYPE":
		kind := strings.ToLower(value)
		if p.Categorical = kind == "cat"; !slices.Contains([]string{"soc", "soi", "toc", "toi", "cat"}, kind) {
			p.log.Fail(p.line, "PrefLib's type %s holds no wishes; use a soc, soi, toc, toi or cat file", note.Quote(value))
		}
	case "NUMBER ALTERNATIVES":
		p.stateAlternatives(value)
	case "NUMBER VOTERS":
		p.statedVoters, _ = vocab.Whole(value)
	}
	if n, ok := numbered("ALTERNATIVE NAME "); ok {
		p.name(n, value)
	}
	if n, ok := numbered("CATEGORY NAME "); ok && n <= model.MaxUnits {
		p.Categories[n], p.Categorical = value, true
	}
}

func (p *parser) stateAlternatives(value string) {
	n, ok := vocab.Whole(value)
	if !ok || n > model.MaxUnits {
		p.log.Fail(p.line, "the number of alternatives must be a whole number up to %d; correct it, or split the file", model.MaxUnits)
		n = 0
	}
	p.stated = n
}

func (p *parser) name(number int, name string) {
	p.named = true
	if _, twice := p.index[number]; twice {
		p.log.Fail(p.line, "alternative %d is named twice, or after its first use; name it once, at the top", number)
	} else {
		p.add(number, name)
	}
}

func (p *parser) add(number int, name string) bool {
	if len(p.Alternatives) == model.MaxUnits {
		p.log.Fail(p.line, "there are more than %d alternatives; split the file", model.MaxUnits)
		return false
	}
	p.index[number] = len(p.Alternatives)
	p.Alternatives = append(p.Alternatives, Alternative{number, p.line, name})
	return true
}

// oldLine reads the number of alternatives, a line for each, a line of totals, and then the orders.
func (p *parser) oldLine(line string) {
	first, rest, _ := strings.Cut(line, ",")
	n, _ := vocab.Whole(first)
	switch {
	case p.stated < 0:
		p.stateAlternatives(line)
	case len(p.Alternatives) < p.stated:
		p.name(n, strings.TrimSpace(rest))
	case p.statedVoters == 0:
		p.statedVoters = max(n, 1)
	default:
		p.order(line, ",")
	}
}

func (p *parser) order(line, separator string) {
	count, list, found := strings.Cut(line, separator)
	count = strings.TrimSpace(count)
	if !found || !vocab.IsDigits(count) {
		p.log.Fail(p.line, "%s is no order; write the number of voters and their ranking, as in 2: 3,{1,4},2", note.Quote(line))
		return
	}
	voters, err := strconv.Atoi(count)
	if err != nil || voters > model.MaxPlaces-p.voters {
		p.log.Fail(p.line, "this brings the voters to more than %d; lower the number before the colon, or split the file", model.MaxPlaces)
		return
	}
	tiers, length, ok := p.tiers(list)
	if ok && voters*length > model.MaxPairs-p.pairs {
		p.log.Fail(p.line, "this brings the wishes to more than %d; lower the number before the colon, or split the file", model.MaxPairs)
		return
	}
	if ok && voters == 0 {
		p.log.Note(p.line, "skipped, since no voter has this order")
	} else if ok {
		p.voters, p.pairs = p.voters+voters, p.pairs+voters*length
		p.Orders = append(p.Orders, Order{p.line, voters, tiers})
	}
}

func (p *parser) tiers(list string) (tiers [][]int, length int, ok bool) {
	for list = strings.TrimSpace(list); list != ""; list = strings.TrimLeft(list, ", ") {
		var members string
		if tie, open := strings.CutPrefix(list, "{"); !open {
			members, list, _ = strings.Cut(list, ",")
		} else if members, list, ok = strings.Cut(tie, "}"); !ok {
			p.log.Fail(p.line, "a { is never closed, so the file may be cut short; add the }")
			return nil, 0, false
		}
		var tier []int
		for member := range strings.SplitSeq(members, ",") {
			if member = strings.TrimSpace(member); member == "" {
				continue
			}
			a, ok := p.alternative(member)
			if !ok {
				return nil, 0, false
			}
			tier = append(tier, a)
		}
		tiers, length = append(tiers, tier), length+len(tier)
		if max(length, len(tiers)) > 2*model.MaxUnits {
			p.log.Fail(p.line, "this order is longer than any list of alternatives may be; name each once")
			return nil, 0, false
		}
	}
	return tiers, length, true
}

func (p *parser) alternative(text string) (int, bool) {
	number, err := strconv.Atoi(text)
	if a, ok := p.index[number]; ok && err == nil {
		return a, true
	}
	if err != nil || number < 0 || p.stated >= 0 && number > p.stated || p.named && len(p.Alternatives) >= p.stated {
		p.log.Fail(p.line, "there is no alternative %s; use a number that the header lists", note.Quote(text))
		return 0, false
	}
	return len(p.Alternatives), p.add(number, "")
}

func (p *parser) finish() {
	for number := 1; len(p.Alternatives) < p.stated; number++ {
		if _, ok := p.index[number]; !ok {
			p.add(number, "")
		}
	}
	switch {
	case p.log.Failed():
	case len(p.Orders) == 0:
		p.log.Fail(0, "there is no order below the header, so the file may be cut short; download it again")
	case p.voters < p.statedVoters:
		p.log.Fail(p.line, "the header counts %d voters but there are only %d, so the file may be cut short; download it again, or correct the header", p.statedVoters, p.voters)
	case p.statedVoters > 0 && p.voters > p.statedVoters:
		p.log.Note(0, "the header counts %d voters, but all %d are read", p.statedVoters, p.voters)
	}
}
