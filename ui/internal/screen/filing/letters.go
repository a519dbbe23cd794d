package filing

import (
	"errors"
	"io/fs"
	"path/filepath"

	"allot/ui/internal/report/letter"
	"allot/ui/internal/safefile"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/widget"
)

// wordingPath is where her own wording of the letters is kept: beside the scenario.
func (e export) wordingPath() string {
	doc := e.view.Document
	return filepath.Join(filepath.Dir(doc.Name), doc.Stem()+"-letters.toml")
}

// askWording offers her own template first, if she has one.
func (e export) askWording() intent.Intent {
	own := e.wordingPath()
	return errand("Reading "+own, func() intent.Intent {
		standard := intent.Offer("The standard wording", "in English", e.deliver())
		edit := intent.Offer("Write my own, in any language", "opens "+filepath.Base(own)+" in your editor", e.editWording(own))
		another := intent.Offer("Another template…", "", e.askTemplate())
		choices := []intent.Choice{standard, edit, another}
		if _, err := letter.Load(own); !errors.Is(err, fs.ErrNotExist) {
			edit.Label = "Edit my wording"
			choices = []intent.Choice{intent.Offer("My wording", filepath.Base(own), e.withTemplate(own)), edit, standard, another}
		}
		return intent.Choose(widget.Menu{Title: "The wording of the letters", Verb: "choose"}, choices...)
	})
}

// editWording starts her template from the standard one, unless she has it already.
func (e export) editWording(path string) intent.Intent {
	return errand("Writing "+path, func() intent.Intent {
		err := safefile.WriteBytes(path, false, letter.DefaultSource)
		if err != nil && !errors.Is(err, fs.ErrExist) {
			return intent.Fail(err)
		}
		return intent.Edit{Path: path, Then: e.askWording()}
	})
}

func (e export) askTemplate() intent.Intent {
	return intent.Prompt("The template of the letters", "export", widget.Field{}, func(typed string) (intent.Intent, error) {
		path, err := widget.TypedPath(typed)
		return e.withTemplate(path), err
	})
}

func (e export) withTemplate(path string) intent.Intent {
	return errand("Reading "+path, func() intent.Intent {
		template, err := letter.Load(path)
		if err == nil {
			err = template.Check(e.view.Live.Problem)
		}
		if err != nil {
			return intent.Page("Nothing was exported", widget.PlainText(err.Error()), intent.On("choose again", e.askWording(), "enter"))
		}
		e.letters = template
		return e.deliver()
	})
}
