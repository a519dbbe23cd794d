package roster

import (
	"regexp"
	"slices"
	"strings"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/vocab"
)

// Nobody is the match of a person who has none.
const Nobody = -1

// Person is what tells someone apart, in a scenario or in a sheet.
type Person struct {
	Names  []string // any of them is hers
	Wishes string   // equal for equal wishes; it parts namesakes
	// ByHand is set for someone who was not imported, so that her id says nothing.
	ByHand bool

	keys map[string]string // folded, by kind
}

// numbering is what giveIDs adds to keep namesakes apart. It depends on the order of the rows.
var numbering = regexp.MustCompile(` \(\d+\)$`)

// PersonOf reads a person's id, address and username from one of her tasks.
func PersonOf(task model.Task) Person {
	id := numbering.ReplaceAllString(task.Person, "")
	p := Person{keys: map[string]string{"id": suggest.Fold(id)}}
	for _, kind := range []string{"email", "username"} {
		if value := task.Info[kind]; value != "" {
			p.keys[kind] = suggest.Fold(value)
		}
	}
	return p
}

// Match finds, for each fresh person, the known one who she is. The surest signs
// come first, so that a weak one never takes someone else's match.
func Match(known, fresh []Person) []int {
	m := matcher{known: known, fresh: fresh, taken: make([]bool, len(known)), matches: slices.Repeat([]int{Nobody}, len(fresh))}
	m.pass(Person.keyValues, func(a, b Person) bool { return sameName(a, b) && a.Wishes == b.Wishes })
	m.pass(Person.keyValues, sameName)
	m.pass(Person.keyValues, func(a, b Person) bool { return !disagree(a, b) && alikeNames(a, b) })
	m.passIfAlone(Person.keyValues, func(a, b Person) bool { return !disagree(a, b) })
	m.passIfAlone(Person.nameKeys, func(a, b Person) bool { return a.ByHand && !disagree(a, b) })
	return m.matches
}

type matcher struct {
	known, fresh []Person
	taken        []bool
	matches      []int
}

// pass matches each fresh person with the first free one who shares a sign and fits.
func (m *matcher) pass(signs func(Person) []string, fits func(known, fresh Person) bool) {
	const mostTried = 64 // bounds the work when a whole class gives one address
	bearers := bearersOf(m.known, signs, func(k int) bool { return !m.taken[k] })
	for f, person := range m.fresh {
		for _, sign := range signs(person) {
			if m.matches[f] != Nobody {
				break
			}
			free := bearers[sign][:min(len(bearers[sign]), mostTried)]
			if i := slices.IndexFunc(free, func(k int) bool { return !m.taken[k] && fits(m.known[k], person) }); i >= 0 {
				m.matches[f], m.taken[free[i]] = free[i], true
				bearers[sign] = slices.Delete(bearers[sign], i, i+1)
			}
		}
	}
}

// passIfAlone heeds only the signs that one known person bears, and one fresh one.
func (m *matcher) passIfAlone(signs func(Person) []string, fits func(known, fresh Person) bool) {
	everyone := func(int) bool { return true }
	known, fresh := bearersOf(m.known, signs, everyone), bearersOf(m.fresh, signs, everyone)
	m.pass(func(p Person) []string {
		return slices.DeleteFunc(signs(p), func(sign string) bool { return len(known[sign]) != 1 || len(fresh[sign]) != 1 })
	}, fits)
}

func bearersOf(people []Person, signs func(Person) []string, wanted func(int) bool) map[string][]int {
	bearers := map[string][]int{}
	for i, person := range people {
		if wanted(i) {
			for _, sign := range signs(person) {
				bearers[sign] = append(bearers[sign], i)
			}
		}
	}
	return bearers
}

// keyValues ignores their kind, as one sheet's address is another's id.
func (p Person) keyValues() []string {
	var values []string
	for _, kind := range []string{"id", "email", "username"} {
		if value, has := p.keys[kind]; has && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

// nameKeys has the id for someone without a name, as her name has become her id.
func (p Person) nameKeys() []string {
	if len(p.Names) == 0 {
		return []string{vocab.Key(p.keys["id"])}
	}
	keys := make([]string, len(p.Names))
	for i, name := range p.Names {
		keys[i] = vocab.Key(name)
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

func sameName(a, b Person) bool {
	return slices.ContainsFunc(a.nameKeys(), func(key string) bool { return slices.Contains(b.nameKeys(), key) })
}

func alikeNames(a, b Person) bool {
	return len(a.Names) == 0 || len(b.Names) == 0 ||
		slices.ContainsFunc(a.Names, func(name string) bool { return alike(name, b.Names[0]) })
}

// disagree reports whether two people have different addresses, usernames or numbers.
func disagree(a, b Person) bool {
	for kind, value := range a.keys {
		other, has := b.keys[kind]
		telling := kind != "id" || !a.ByHand && isCode(value) && isCode(other) && !strings.Contains(value+other, "@")
		if has && telling && value != other {
			return true
		}
	}
	return false
}
