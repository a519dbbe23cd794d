package intent

import "allot/ui/internal/widget"

// Ask opens a dialog. The dialog passes what she answers to do, and stays open if that is refused.
type Ask func(do func(Intent) error) widget.Dialog

// Form asks for values.
func Form(form widget.Form, submit func(values []string) (Intent, error)) Ask {
	return func(do func(Intent) error) widget.Dialog {
		opened := form
		opened.Submit = func(values []string) error {
			next, err := submit(values)
			if err != nil {
				return err
			}
			return do(next)
		}
		return &opened
	}
}

// Prompt asks for one value.
func Prompt(title, verb string, field widget.Field, submit func(value string) (Intent, error)) Ask {
	form := widget.Form{Title: title, Verb: verb, Fields: []widget.Field{field}}
	return Form(form, func(values []string) (Intent, error) { return submit(values[0]) })
}

// Menu asks for one of some items.
func Menu(menu widget.Menu, pick func(item int) Intent) Ask {
	return func(do func(Intent) error) widget.Dialog {
		opened := menu
		opened.Pick = func(items []int) error { return do(pick(items[0])) }
		return &opened
	}
}

// Choice is an item of a menu, with what it does.
type Choice struct {
	widget.Item
	Then Intent
}

// Offer makes a choice.
func Offer(label, detail string, then Intent) Choice {
	return Choice{widget.Item{Label: label, Detail: detail}, then}
}

// Choose asks for one of some choices.
func Choose(menu widget.Menu, choices ...Choice) Ask {
	for _, c := range choices {
		menu.Items = append(menu.Items, c.Item)
	}
	return Menu(menu, func(item int) Intent { return choices[item].Then })
}

// Reply is an answer to a question, with what it does.
type Reply struct {
	Keys  []string // the first is shown
	Label string
	Then  Intent
}

// On makes a reply.
func On(label string, then Intent, keys ...string) Reply { return Reply{keys, label, then} }

// Question asks for one key.
func Question(title, text string, replies ...Reply) Ask {
	return func(do func(Intent) error) widget.Dialog {
		return &widget.Question{Title: title, Text: text, Replies: bind(replies, do)}
	}
}

// Page shows a text that may be long.
func Page(title string, content func(width int) []widget.Line, replies ...Reply) Ask {
	return func(do func(Intent) error) widget.Dialog {
		return &widget.Page{Title: title, Content: content, Replies: bind(replies, do)}
	}
}

// bind tells of a refusal in a message, as a reply closes its dialog in any case.
func bind(replies []Reply, do func(Intent) error) []widget.Reply {
	bound := make([]widget.Reply, len(replies))
	for i, r := range replies {
		bound[i] = widget.Reply{Keys: r.Keys, Label: r.Label, Then: func() {
			if err := do(r.Then); err != nil {
				_ = do(Fail(err)) // a message is never refused
			}
		}}
	}
	return bound
}
