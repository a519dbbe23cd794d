package vocab

import "strings"

// UnitRole is what a header says that a column of a course sheet holds.
type UnitRole int

// The roles in a course sheet.
const (
	UnitUnknown UnitRole = iota
	UnitID
	UnitName
	Capacity
	Minimum
	Maximum
	Extra
	Cost
	Active
)

const unitNouns = `course module seminar project unit option elective topic subject workshop activity choice class centre center slot
	cours seminaire projet sujet atelier matiere ue enseignement kurs modul projekt thema fach veranstaltung lehrveranstaltung
	angebot ag wahlfach curso asignatura corso vak`

var (
	unitRoles = tableOf(int(UnitID),
		`id code no nr n # num number numero nummer key ref reference shortname identifiant sigle kurzel kennung codigo codice`,
		`name title label fullname nom titre intitule libelle titel bezeichnung nombre titulo nome titolo naam `+unitNouns,
		`capacity capacities cap places seats spots slots spaces size quota limit students capacite effectif effectifs jauge
		 kapazitat kapazitaet platze plaetze teilnehmer teilnehmerzahl grosse kontingent capacidad plazas cupo capacita posti
		 capaciteit plaatsen upperquota`,
		`minsize lowerquota`, `maxsize`, ``, ``,
		`active enabled actif aktiv`)
	nouns = setOf(unitNouns)

	// In order, since "cost of an extra place" and "maximum places" have words of several roles.
	unitHints = []struct {
		role  UnitRole
		words set
		parts []string // of German compounds and of words run together
	}{
		{Cost, setOf("cost costs price prices cout couts prix surcout tarif coste costo"), []string{"kosten", "preis", "extracost"}},
		{Extra, setOf("extra additional overflow overbooking supplementaire supplementaires supp sup"), []string{"zusatz", "extraplaces", "extraplatze", "extraseats"}},
		{Minimum, setOf("min mini minimum minimal minimale minimo least"), []string{"mindest", "minimal", "untergrenze", "mincap", "minstudents"}},
		{Maximum, setOf("max maxi maximum maximal maximale maximo massimo"), []string{"hochst", "hoechst", "maximal", "obergrenze", "maxcap", "maxstudents"}},
		{Capacity, setOf("places seats spots spaces size capacite effectif plazas posti"), []string{"capacity", "kapazit", "platze", "plaetze", "teilnehmer", "numberstudents", "manystudents", "nombreetudiants"}},
	}
)

// UnitRoleOf reads a header in a course sheet.
func UnitRoleOf(header string) UnitRole {
	words := withoutFillers(header)
	joined := strings.Join(words, "")
	if role, ok := unitRoles[joined]; ok {
		return UnitRole(role)
	}
	for noun := range nouns {
		for _, rest := range []string{strings.TrimPrefix(joined, noun), strings.TrimSuffix(joined, noun)} {
			if role := UnitRole(unitRoles[rest]); role == UnitID || role == UnitName {
				return role
			} else if rest == "s" {
				return UnitName
			}
		}
	}
	for _, hint := range unitHints {
		if hint.words.any(words) {
			return hint.role
		}
		for _, part := range hint.parts {
			if strings.Contains(joined, part) {
				return hint.role
			}
		}
	}
	return UnitUnknown
}
