package vocab

import (
	"slices"
	"strings"
)

// Role is what a header says that its column holds.
type Role int

// The roles in a sheet of wishes.
const (
	Unknown Role = iota
	Email
	Username
	StudentNumber
	RowID // "ID": a student's or a response's
	FirstName
	LastName
	Name
	Student // a name, a number or an address
	Class   // worth carrying into the exports
	Time
	Finished
	Count  // courses to take
	Course // in a row per wish
	Value  // in a row per wish
	Clutter
)

var (
	fillers = setOf(`please enter type what is your the of s votre vos ton ta quel quelle est de du d l la le
		ihr ihre dein deine bitte der des in innen recipient respondent optional required`)
	roles = tableOf(int(Email),
		`email emailaddress mail mailaddress courriel adresseemail adressemail adressecourriel adresseelectronique mel
		 emailadresse mailadresse studentemail correo correoelectronico`,
		`username user login userid loginid netid sisloginid identifiant nomutilisateur benutzername anmeldename nutzername
		 benutzer kennung usuario gebruikersnaam`,
		`studentid studentnumber studentno studentnr studentidnumber idnumber matriculationnumber matriculation matricno
		 registrationnumber regno rollnumber rollno candidatenumber pupilid sisuserid sid personid participantid
		 numeroetudiant netudiant noetudiant numetudiant idetudiant codeetudiant matricule ine numeroidentification
		 matrikelnummer matrikelnr matrikel matrnr schulernummer schulernr schulerid idnummer matricula matricola studentnummer 学籍番号 学号`,
		`id no nr n # num number numero nummer lfdnr responseid submissionid antwortid idreponse`,
		`firstname firstnames givenname forename prenom prenoms vorname vornamen voornaam`,
		`lastname surname familyname nomfamille nachname familienname zuname apellido apellidos cognome achternaam`,
		`name fullname studentname namestudent pupilname nom nomcomplet nomprenom prenomnom nometprenom prenometnom nometudiant nomeleve
		 vollstandigername vorundnachname namevorname vornamenachname firstandlastname schulername nombre nome naam 氏名 名前 姓名`,
		`student students pupil participant person candidate applicant voter who etudiant etudiante eleve candidat
		 schuler schulerin studierende studierender teilnehmer teilnehmerin kind estudiante alumno studente leerling`,
		`class form group groups year yeargroup grade cohort semester programme program degree major department tutorgroup
		 classe groupe groupes annee promotion filiere niveau klasse gruppe gruppen jahrgang stufe studiengang fachsemester`,
		`timestamp time date submitted submittedat submittedon submitdate submissiondate datesubmitted datestamp starttime startdate
		 completiontime enddate endtime recordeddate lastmodifiedtime horodateur horodatage heuredebut heurefin datesoumission
		 zeitstempel datum zeit startzeit fertigstellungszeit datumabgeschickt abgabe marcatemporal`,
		`finished complete completed termine abgeschlossen beendet`,
		`numbercourses howmanycourses courseswanted coursesneeded nombrecours anzahlkurse kursanzahl`,
		`course coursename courseid coursecode coursetitle module modulecode seminar project projectid unit option elective topic subject
		 workshop activity cours codecours seminaire projet sujet atelier matiere ue kurs kursname kursnr kursnummer modul projekt
		 thema fach veranstaltung angebot ag curso asignatura corso vak`,
		`rank ranking order position priority prio preference rating score points weight bid value rang ordre classement priorite note
		 prioritat praferenz reihenfolge platz punkte bewertung gewicht`,
		`status progress duration durationseconds ipaddress lastpage startlanguage userlanguage seed token locationlatitude
		 locationlongitude distributionchannel externalreference collectorid totalpoints totalscore total sum age phone telephone
		 room salle raum ects hours postcode zip gpa credits consent comment comments remarks notes letzteseite dernierepage alter summe telefon plz`)
)

// RoleOf reads a header in a sheet of wishes.
func RoleOf(header string) Role {
	// The corner of a matrix names the rows first: "Student \ Course".
	header, _, _ = strings.Cut(asides.ReplaceAllString(header, ""), `\`)
	if role, ok := roles[compact(header)]; ok {
		return Role(role)
	}
	return Role(roles[strings.Join(withoutFillers(header), "")])
}

func withoutFillers(header string) []string {
	return slices.DeleteFunc(Words(header), func(word string) bool { return fillers[word] })
}

var (
	endWords    = setOf("completion end submitted submitdate submission enddate fin soumission fertigstellungszeit abgeschickt abgabe")
	othersWords = setOf("parent parents guardian teacher tutor supervisor partner friend enseignant tuteur eltern lehrer lehrkraft betreuer")
	moodleWords = setOf("text texte texto testo tekst allocation zuteilung zuweisung verteilung zuordnung affectation attribution")
)

// IsEnd reports whether a header of times names the moment of submission.
func IsEnd(header string) bool { return endWords.any(Words(header)) }

// IsOfOthers reports whether a header is about someone other than the student.
func IsOfOthers(header string) bool { return othersWords.any(Words(header)) }

// IsMoodleSuffix reports whether Moodle's Fair Allocation adds this word to a course's name, to head a further column.
func IsMoodleSuffix(word string) bool { return moodleWords[word] }
