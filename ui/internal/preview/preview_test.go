package preview

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/model/tomlfile"
	"allot/ui/internal/screentest"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

var files = map[string]string{
	"wishes.csv":  "Name,Wish 1,Wish 2\nAda,Law,Art\nBo,Art,Law\nCy,,\n",
	"courses.csv": "Course,Places\nArt,1\nLaw,2\n",
	"ratings.csv": "Name,Art,Law\nAda,7,2\nBo,0,9\n",
	"odd.csv":     "Name,Left,Right\nAda \x1b[31m王小明,Law,Art\u202e\n",
}

// visit drives a preview, and runs each of its commands to the end before the next key.
type visit struct {
	t       *testing.T
	window  *widget.Window
	preview *Preview
	ended   tea.Msg
}

func inFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		put(t, name, content)
	}
}

func put(t *testing.T, name, content string) {
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func start(t *testing.T, name string) *visit {
	window := widget.NewWindow(theme.Theme{})
	preview, reading := Open(name, window)
	v := &visit{t: t, window: window, preview: preview}
	v.run(reading)
	return v
}

func (v *visit) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case SavedMsg, CancelledMsg:
		v.ended = msg
	default:
		v.run(v.send(msg))
	}
}

func (v *visit) send(msg tea.Msg) tea.Cmd { return v.preview.Update(msg) }

func (v *visit) press(keys ...string) *visit {
	for _, key := range keys {
		v.run(v.send(screentest.Key(key)))
	}
	return v
}

func (v *visit) goTo(label string) *visit {
	v.t.Helper()
	v.press("home")
	for range 30 {
		if strings.Contains(v.screen(), "> "+label) {
			return v
		}
		v.press("down")
	}
	v.t.Fatalf("there is no row %q:\n%s", label, v.screen())
	return v
}

func (v *visit) screen() string { return v.window.Frame(v.preview.View) }

func (v *visit) sees(phrases ...string) *visit {
	v.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(screentest.Words(v.screen()), phrase) {
			v.t.Fatalf("%q is not on the screen:\n%s", phrase, v.screen())
		}
	}
	return v
}

func (v *visit) saved(path string) *model.Problem {
	v.t.Helper()
	if v.ended != (SavedMsg{path}) {
		v.t.Fatalf("ended with %#v:\n%s", v.ended, v.screen())
	}
	file, err := tomlfile.Load(path)
	if err != nil {
		v.t.Fatal(err)
	}
	return file.Problem
}

func TestEnterAloneLeadsThroughEveryQuestion(t *testing.T) {
	inFolder(t)
	v := start(t, "wishes.csv").sees("no capacities yet", "Ada (row 2) wants Law most", "> Course sheet")
	v.press("s").sees("Not ready to save")
	v.press("enter").sees("> courses.csv").press("enter").sees("Cy gave no wishes", "> Without wishes")
	v.press("enter", "enter").sees("ready to save", "3 regular and 0 extra", "No course has extra places")
	p := v.press("enter").sees("wishes.toml").press("enter").saved("wishes.toml")
	if p.Units[1].Capacity != 2 || len(p.Tasks) != 3 || len(p.Tasks[2].Wishes) != 2 {
		t.Errorf("got %+v", p.Scenario)
	}
}

func TestSheGivesDirectionCapacitiesAndExtraPlaces(t *testing.T) {
	inFolder(t)
	v := start(t, "ratings.csv").sees("Ada gave 7 to Art and 2 to Law", "> Best number")
	v.press("enter", "down", "enter").sees("Ada (row 2) wants Art (marked 7) most")
	v.goTo("Capacity of all").press("enter", "x", "enter").sees("Give a whole number").press("ctrl+u", "3", "enter")
	v.goTo("Each course").press("enter", "down", "1", "2", "enter")
	v.goTo("Extra places").press("enter", "3", "enter").goTo("Their cost").press("enter", "5,10", "enter")
	v.goTo("Courses each").press("enter", "2", "enter", "tab").sees("Row 3: Bo accepts only 1 course but needs 2").press("tab")
	v.goTo(`A 0 or a "no"`).press("enter", "down", "enter")
	p := v.press("s", "ctrl+u", "class", "enter").saved("class.toml")
	law := p.Units[1]
	if p.Units[0].Capacity != 3 || law.Capacity != 12 || law.Cost(15) != 25*model.One || p.Tasks[1].Count != 2 || len(p.Tasks[1].Wishes) != 2 {
		t.Errorf("got %+v", p.Scenario)
	}
}

func TestSheChoosesTheColumnsInOrder(t *testing.T) {
	inFolder(t)
	v := start(t, "odd.csv").sees("wishes were recognised", "> Columns of wishes")
	v.press("enter", "end", "space", "up", "space").sees("[ 2] B Left Law", "[ 1] C Right Art").press("enter").sees("wants Art most; then Law")
	v.goTo("Columns of wishes").press("backspace").sees("wishes were recognised")
}

func TestSheMendsTheSheetAndReadsItAgain(t *testing.T) {
	inFolder(t)
	put(t, "wishes.csv", "Name,Wish 1,Wish 2\nAda,Law,Art\nBo,Artt,Law\n")
	v := start(t, "wishes.csv").press("enter", "enter").sees("the sheet needs mending", "Row 3:", `did you mean "Art"`)
	put(t, "wishes.csv", "Name,Wish 1,Wish 2\nAda,Law,Art\nBo,Art,Law\n")
	v.press("r").sees("ready to save")
}

func TestNothingIsReplacedOrLostWithoutAsking(t *testing.T) {
	inFolder(t)
	put(t, "wishes.toml", "hers")
	v := start(t, "wishes.csv").press("enter", "enter", "enter", "down", "enter")
	v.press("q").sees("Leave without saving?").press("n")
	v.press("s", "ctrl+u", "missing/a", "enter").sees("folder does not exist").press("esc")
	v.press("s", "enter").sees("wishes.toml exists").press("enter", "n").sees("Save the scenario as")
	if content, _ := os.ReadFile("wishes.toml"); string(content) != "hers" || v.ended != nil {
		t.Fatalf("the file holds %q, and the preview ended with %#v", content, v.ended)
	}
	if p := v.press("enter", "y").saved("wishes.toml"); len(p.Tasks) != 2 {
		t.Errorf("%d students, though Cy is left out", len(p.Tasks))
	}
	if v := start(t, "gone.csv").sees("no such file").press("q"); v.ended != (CancelledMsg{}) {
		t.Errorf("ended with %#v", v.ended)
	}
}

func TestAnOutdatedReadingIsNeitherShownNorSaved(t *testing.T) {
	inFolder(t)
	v := start(t, "ratings.csv").press("enter", "enter").goTo("Capacity of all").press("enter", "3")
	outdated := v.send(screentest.Key("enter"))
	v.goTo("Capacity of all").press("enter", "30", "enter", "s").sees("reading…", "Still reading")
	current := v.send(outdated())
	v.sees("reading…").run(current)
	v.sees("60 regular")
	_, another := Open("wishes.csv", v.window)
	v.send(another())
	v.sees("60 regular")
}

func TestAWideWindowShowsEverything(t *testing.T) {
	inFolder(t)
	v := start(t, "wishes.csv").press("enter", "enter")
	v.window.Resize(tea.WindowSizeMsg{Width: 140, Height: 40})
	v.sees("Layout a column per rank", "Save and go on", "Row 4: Cy gave no wishes", "Law 1 2 0")
}

func TestAnyKeysAtAnySizeKeepTheFrameWhole(t *testing.T) {
	inFolder(t)
	keys := strings.Fields("enter enter enter down down up esc tab home end pgdown space backspace ctrl+u s r y n q ? 0 7 é")
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 100 {
		v := start(t, []string{"wishes.csv", "ratings.csv", "odd.csv", "gone.csv"}[round%4])
		size := tea.WindowSizeMsg{Width: []int{80, 81, 119, 120, 200, 30, 1}[round%7], Height: []int{24, 24, 25, 40, 3}[round%5]}
		v.window.Resize(size)
		for range 25 {
			lines := strings.Split(v.press(keys[random.IntN(len(keys))]).screen(), "\n")
			for _, line := range lines {
				if ansi.StringWidth(line) > size.Width || len(lines) > size.Height || strings.Contains(line, "\x1b[31m") || strings.Contains(line, "\u202e") {
					t.Fatalf("round %d: the frame is broken:\n%s", round, v.screen())
				}
			}
		}
	}
}

func TestTheMouseSelectsAndOpensASetting(t *testing.T) {
	inFolder(t)
	v := start(t, "wishes.csv")
	x, y, _ := screentest.Find(v.screen(), "Courses each")
	click := tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress}
	v.send(click)
	v.sees("> Courses each").send(click)
	v.sees("enter done")
}

func TestSheCorrectsTheRulesAndTheQuestions(t *testing.T) {
	inFolder(t)
	put(t, "form.csv", "Name,Team,Year,Major choice 1,Major choice 2,Minor choice 1,Minor choice 2\nAda,A,2,Law,Art,Art,Law\nBo,A,1,Law,Art,Art,Law\n")
	v := start(t, "form.csv").goTo("Capacity of all").press("enter", "4", "enter")
	v.goTo("Columns of wishes").sees("major=D,E; minor=F,G").press("enter").sees("Give each question its name").press("enter")
	v.goTo("Teams in").sees("B Team").press("enter", "end", "enter")
	v.goTo("Weights in").press("enter", "down", "down", "enter").sees("C Year")
	p := v.goTo("Save and go on").press("enter", "enter").saved("form.toml")
	if len(p.Tasks) != 4 || len(p.Teams) != 0 || p.Tasks[1].Weight != 2 {
		t.Errorf("saved %+v, in the teams %v", p.Tasks, p.Teams)
	}
}

func TestSheGivesEachCourseItsFiguresInOneTable(t *testing.T) {
	inFolder(t)
	v := start(t, "wishes.csv").goTo("Each course").press("enter").sees("Places Extra Their cost Minimum", "Art 1 [?]")
	v.press("x", "tab").sees("Give a whole number").press("backspace", "4", "tab", "2", "tab", "€1,500", "tab", "1", "tab", "3", "enter")
	v.press("enter", "enter").goTo("Each course").press("enter").sees("Art 1 [4] 2 1500 1").press("9", "esc")
	p := v.press("s", "enter").saved("wishes.toml")
	art, law := p.Units[0], p.Units[1]
	if art.Capacity != 4 || art.Cost(6) != 3000*model.One || art.Minimum != 1 || law.Maximum() != 3 || p.Words.Currency != "€" {
		t.Errorf("got %+v in %q", p.Units, p.Words.Currency)
	}
}

func TestSheChoosesAmongReadingsByTheirSamples(t *testing.T) {
	inFolder(t)
	put(t, "form.csv", "Email,Lab choice 1,Lab choice 2,Essay choice 1,Essay choice 2\na@x.org,Law,Art,Zen,Art\nb@x.org,Art,Law,Art,Zen\n")
	v := start(t, "form.csv").sees("several ways", "3 readings to choose from").press("enter")
	v.sees("a@x.org (row 2) wants Law most", "a@x.org (row 2) wants Zen most", "for a place from each")
	v.press("end", "enter").sees("[ ] B Lab choice 1").press("esc", "enter")
	x, y, _ := screentest.Find(v.screen(), "wants Zen most")
	click := tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress}
	v.send(click)
	v.run(v.send(click))
	v.sees("wants Zen most", "no capacities yet").goTo("Kept for exports").sees("Kept for exports A Email", "D Essay choice 1, E Essay choice 2")
}
