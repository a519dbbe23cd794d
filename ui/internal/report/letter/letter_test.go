package letter

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"golang.org/x/text/encoding/unicode"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
	"allot/ui/internal/choice"
)

// school gives a reason of each kind. Its names have no letter of the Latin alphabet
// where a letter could show them.
const school = `ranks = [0, 2, 2, 5]
unit = [
  { id = "a", name = "Α", capacity = 1, extra = [777] }, { id = "b", name = "Β", capacity = 9 },
  { id = "c", name = "Γ", capacity = 9 }, { id = "d", name = "Δ", capacity = 1, minimum = 1 },
  { id = "e", name = "Ε", capacity = 9 }, { id = "f", name = "Ζ", capacity = 1 },
]
task = [
  { id = "winner", name = "Ζωή", ranking = ["a", "b"], info = { Email = "z@example.org", class = "7β" } },
  { id = "loser", name = "Άννα", ranking = ["a", "b"] },
  { id = "needy", name = "Νίκος", ranking = ["f"] },
  { id = "outbid", name = "Ίων", ranking = ["f", "b", "c"] },
  { id = "steered", name = "Λία", ranking = ["e", "b", [], "c"] },
  { id = "pinned", name = "Πέτρος", ranking = ["b", "c"] },
  { id = "needed", name = "Ρέα", ranking = ["b", "d"] },
  { id = "apart", name = "Σοφία", ranking = ["b", "c"] },
  { id = "major", name = "Ηώ (κύριο)", person = "eo", ranking = ["b"] },
  { id = "minor", name = "Ηώ (δεύτερο)", person = "eo", ranking = ["b", "c"] },
  { id = "silent", name = "Χαρά" },
  { id = "out", name = "Φώτης", ranking = ["e"] },
  { id = "short", name = "Θάλεια", count = 2, ranking = ["b", "e"] },
  { id = "firm", name = "Μάγια", ranking = ["b"] },
]
group = [{ unit = "b", tasks = ["apart", "firm"], locked = true }]
change = [
  { do = "close", unit = "e" }, { do = "forbid", task = "steered", unit = "b" }, { do = "pin", task = "pinned", unit = "c" },
]
[decision]
partial = true
[decision.assignment]
winner = ["a"]
loser = ["b"]
needy = ["f"]
outbid = ["c"]
steered = ["c"]
pinned = ["c"]
needed = ["d"]
apart = ["c"]
major = ["b"]
minor = ["c"]
short = ["b"]
firm = ["b"]
`

func factsOf(t *testing.T, source string) Facts {
	t.Helper()
	file, err := tomlfile.Parse("school", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	a, err := file.Problem.Recall(file.Decision)
	if err != nil {
		t.Fatal(err)
	}
	misses, err := solver.Misses(t.Context(), file.Problem, model.NoLimit, a)
	if err != nil {
		t.Fatal(err)
	}
	return Facts{file.Problem, a, misses, choice.SincePublished(file.Problem, a)}
}

func byPerson(t *Template, facts Facts) map[string]Letter {
	letters := map[string]Letter{}
	for l := range t.Letters(facts) {
		letters[l.Person] = l
	}
	return letters
}

func edited(t *testing.T, replacements ...string) []byte {
	t.Helper()
	source := DefaultSource
	for pair := range slices.Chunk(replacements, 2) {
		if !bytes.Contains(source, []byte(pair[0])) {
			t.Fatalf("the template lacks %q", pair[0])
		}
		source = bytes.Replace(source, []byte(pair[0]), []byte(pair[1]), 1)
	}
	return source
}

func parsed(t *testing.T, source []byte) *Template {
	t.Helper()
	template, err := Parse("mine.toml", source)
	if err != nil {
		t.Fatal(err)
	}
	return template
}

func says(t *testing.T, got string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(got, phrase) {
			t.Errorf("%q is missing from:\n%s", phrase, got)
		}
	}
}

func TestAFirstChoiceNeedsNoReason(t *testing.T) {
	want := Letter{
		"winner", "Ζωή", "z@example.org", "Allocation: your result",
		"Dear Ζωή,\n\nYou have a place in:\n- Α, your first choice\n\nKind regards", "",
	}
	if got := byPerson(Default(), factsOf(t, school))["winner"]; got != want {
		t.Errorf("got %q", got)
	}
}

func TestEachReason(t *testing.T) {
	letters := byPerson(Default(), factsOf(t, school))
	for person, phrases := range map[string][]string{
		"loser":   {"- Α, your first choice: more people wanted it than there are places. Among equally good"},
		"outbid":  {"- Ζ, your first choice: all the places", "\n- Β, your second choice: it counts the same"},
		"steered": {"- Γ, your fourth choice\n", "- Ε, your first choice: it does not take place.\n- Β, your second choice: it was decided"},
		"pinned":  {"your place in Γ was fixed"},
		"needed":  {"Δ would have had too few"},
		"apart":   {"a rule on who may share it"},
		"eo":      {"Dear Ηώ,", "For κύριο:\n- Β, your first choice\nFor δεύτερο:\n- Γ,", "wishes:\nFor δεύτερο:\n- Β, your first choice: you already have it"},
		"silent":  {"We received no wishes"},
		"out":     {"could not give you a place.", "it does not take place"},
		"short":   {"- Β, your first choice\n\nWe are sorry that we could not give you all"},
	} {
		says(t, letters[person].Message, phrases...)
	}
	for _, l := range letters {
		for _, other := range letters {
			if other != l && strings.Contains(l.Message, other.Name) || strings.Contains(l.Message, "777") {
				t.Errorf("%s is told of %s, or of a price", l.Person, other.Person)
			}
		}
	}
}

const programme = `unit = [
  { id = "a1", capacity = 9, course = "a", meets = "lundi 9h-11h" }, { id = "a2", capacity = 9, course = "a" },
  { id = "b", capacity = 9, meets = "lundi 10h-12h", info = { room = "204" } }, { id = "c", capacity = 9 },
  { id = "d", capacity = 9, minimum = 3, optional = true }, { id = "e", capacity = 9 },
]
task = [
  { id = "clash", count = 2, ranking = ["a1", "b", "c"] }, { id = "section", count = 2, ranking = ["a2", "a1", "c"] },
  { id = "course", count = 2, ranking = ["a", "c"] }, { id = "busy", ranking = ["b", "c"], busy = "lundi 11h-13h" },
  { id = "cancelled", ranking = ["d", "b"] }, { id = "quota", ranking = ["e", "c"] }, { id = "needed", ranking = ["b", "c"] },
  { id = "mate", ranking = ["c"] }, { id = "follower", ranking = ["b", "c"] },
]
team = [{ tasks = ["mate", "follower"] }]
quota = [{ tasks = ["quota"], units = ["e"], maximum = 0 }, { tasks = ["needed"], units = ["c"], minimum = 1 }]
[decision.assignment]
clash = ["a1", "c"]
section = ["a2", "c"]
course = ["a2", "c"]
busy = ["c"]
cancelled = ["b"]
quota = ["c"]
needed = ["c"]
mate = ["c"]
follower = ["c"]
`

func TestReasonsUnderTheRules(t *testing.T) {
	template := parsed(t, edited(t, `ranked = "- {unit}`, `ranked = "- {unit}/{unit.course}/{unit.room}`))
	letters := byPerson(template, factsOf(t, programme))
	for person, phrases := range map[string][]string{
		"clash":     {"- a1/a/ (lundi 9h-11h), your first", "- b (lundi 10h-12h), your second choice: it meets at the same time as a1."},
		"section":   {"the same course as a2."},
		"course":    {"your second choice\n\nKind regards"},
		"busy":      {"when you are not free"},
		"cancelled": {"- b//204 ", "it does not run"},
		"quota":     {"a limit on how many"},
		"needed":    {"without your place in c."},
		"follower":  {"your team is placed together"},
	} {
		says(t, letters[person].Message, phrases...)
	}
}

func TestNewsAfterANewPlan(t *testing.T) {
	letters := byPerson(Default(), factsOf(t, school+`[published.assignment]
winner = ["a"]
loser = ["a"]
outbid = ["f"]
major = ["c"]
minor = ["b"]
needy = []`))
	for person, want := range map[string]struct {
		change Change
		phrase string
	}{
		"winner": {Unchanged, "This is unchanged"},
		"eo":     {Unchanged, "This is unchanged"},
		"loser":  {Moved, "it now has fewer places than when we told you of yours.\n\nThis is a change from what we told you earlier. You no longer have a place in: Α."},
		"outbid": {Moved, "your place in it could not be kept"},
		"needy":  {New, "a place has been found for you"},
		"firm":   {New, "your first choice\n\nKind regards"},
	} {
		says(t, letters[person].Message, want.phrase)
		if letters[person].Change != want.change {
			t.Errorf("%s: got %q, want %q", person, letters[person].Change, want.change)
		}
	}
}

func TestAPublishedPlaceIsKeptThoughThereIsRoom(t *testing.T) {
	roomier := strings.Replace(school, "capacity = 1, extra", "capacity = 2, extra", 1)
	says(t, byPerson(Default(), factsOf(t, roomier+"[published.assignment]\nloser = [\"b\"]\n"))["loser"].Message, "already announced")
	says(t, byPerson(Default(), factsOf(t, roomier))["loser"].Message, "within the rules and the places available")
}

// translate keeps only the blanks of a value.
func translate(value any) any {
	switch v := value.(type) {
	case map[string]any:
		for key := range v {
			v[key] = translate(v[key])
		}
	case []any:
		return []string{"α΄"}
	case string:
		return "λ " + strings.Join(regexp.MustCompile(`\{.*?\}`).FindAllString(v, -1), " ")
	}
	return value
}

func TestATranslatedTemplateLeavesNoEnglish(t *testing.T) {
	var values map[string]any
	if err := toml.Unmarshal(DefaultSource, &values); err != nil {
		t.Fatal(err)
	}
	delete(values["reason"].(map[string]any), "lottery") // as in a template older than this reason
	source, err := toml.Marshal(translate(values))
	if err != nil {
		t.Fatal(err)
	}
	letters := byPerson(parsed(t, source), factsOf(t, school+"[published.assignment]\noutbid = [\"e\"]\n"))
	says(t, letters["steered"].Message, "Γ  4", "Ε  α΄")
	for _, l := range letters {
		if latin := regexp.MustCompile(`[A-Za-z]+`).FindString(l.Subject + l.Message); latin != "" {
			t.Errorf("%q is in the letter to %s", latin, l.Person)
		}
	}
}

func TestTheDefaultWordsEveryReason(t *testing.T) {
	for _, s := range allSlots() {
		if len(Default().patterns[s.key]) == 0 {
			t.Errorf("it lacks %s", s.key)
		}
	}
}

func TestAReasonThatIsLeftOutIsGeneral(t *testing.T) {
	template := parsed(t, edited(t, "closed =", "# closed ="))
	says(t, byPerson(template, factsOf(t, school))["out"].Message, "within the rules and the places available")
}

func TestFieldsAndBraces(t *testing.T) {
	facts := factsOf(t, strings.Replace(school, "Ζωή", `{title}\u001b`, 1))
	template := parsed(t, edited(t, "Dear {name}", "{{Dear}} { name } of {info.CLASS}", `ranked = "- {unit}`, `ranked = "- {unit.id}`))
	if err := template.Check(facts.Problem); err != nil {
		t.Error(err)
	}
	says(t, byPerson(template, facts)["winner"].Message, "{Dear} {title}\uFFFD of 7β,", "- a, your first")
	for _, blank := range []string{"{info.year}", "{unit.room}"} {
		err := parsed(t, edited(t, `unranked = "`, `unranked = "`+blank)).Check(facts.Problem)
		if err == nil || !strings.Contains(err.Error(), "mine.toml: places.unranked: no ") {
			t.Errorf("%s: got %v", blank, err)
		}
	}
}

func TestMistakesNameThePlaceAndTheMend(t *testing.T) {
	for _, c := range [][3]string{
		{"Dear {name}", "Dear {nom}", "mine.toml: message: {nom} cannot be filled in here; use {places}, {reasons}, {news}, {name}"},
		{"Dear {name}", "Dear {name", "mine.toml: message: a brace has no partner"},
		{"Dear {name}", "Dear name}", "mine.toml: message: a brace has no partner"},
		{"Dear {name}", "Dear {info.}", "{info.} cannot be filled in"},
		{"subject =", "objet =", "mine.toml: objet: there is no such key; the keys here are choices, subject,"},
		{"subject =", "# subject =", "mine.toml: it lacks subject; copy"},
		{"[news]", "[nouvelles]", "mine.toml: nouvelles.moved: there is no such table"},
		{`"Allocation"`, "7", "mine.toml: untitled: it must be a text"},
		{`"first"`, "1", "mine.toml: choices: it must be a list of texts"},
		{`"Allocation"`, "“Allocation”", "mine.toml:14: "},
		{`"Allocation"`, "\"R\xe9sultat\"", "mine.toml:14: a letter here is not in UTF-8"},
		{"subject =", strings.Repeat("#", largestTemplate), "too large"},
	} {
		if _, err := Parse("mine.toml", edited(t, c[0], c[1])); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%.20s: got %v", c[1], err)
		}
	}
}

func TestTemplatesAsEditorsSaveThem(t *testing.T) {
	facts, source := factsOf(t, school), edited(t, "Dear", "Chère")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(source)
	if err != nil {
		t.Fatal(err)
	}
	want := byPerson(parsed(t, source), facts)["winner"]
	for _, saved := range [][]byte{utf16, append([]byte("\uFEFF"), source...), bytes.ReplaceAll(source, []byte("\n"), []byte("\r\n"))} {
		if got := byPerson(parsed(t, saved), facts)["winner"]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
