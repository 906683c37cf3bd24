<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
  <context>
    <name>ClassicalGeodesy</name>
    <message>
      <source>Building corners in a few communes were met to about 2 m. They were paired by nearness, which flatters that.</source>
      <translation>Gebäudeecken in einigen Gemeinden wurden auf etwa 2 m getroffen. Sie wurden nach der Nähe zugeordnet, was das schönt.</translation>
    </message>
    <message>
      <source>The points may be about 10 m off, as far as a coarse check can tell.</source>
      <translation>Die Punkte können etwa 10 m abweichen, soweit eine grobe Prüfung das erkennen lässt.</translation>
    </message>
    <message>
      <source>This system has not been checked against any known point, so we cannot say how far off the points are.</source>
      <translation>Dieses System ist an keinem bekannten Punkt geprüft; wir können also nicht sagen, wie weit die Punkte abweichen.</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>Italien</translation>
    </message>
    <message>
      <source>Italy's cadastre also has many small origins, of which we have no list. If yours counts from one of them, control points will place it.</source>
      <translation>Italiens Kataster hat auch viele kleine Nullpunkte, von denen wir kein Verzeichnis haben. Zählt Ihre Liste von einem davon, bringen Passpunkte sie auf die Karte.</translation>
    </message>
    <message>
      <source>A public list that names no source (repository sag1687/TAF_ITALIA_DOWNLOAD)</source>
      <translation>Eine öffentliche Liste ohne Quellenangabe (Repository sag1687/TAF_ITALIA_DOWNLOAD)</translation>
    </message>
    <message>
      <source>laid out from the origin on ETRS89, so its latitudes and longitudes are today's and not the old survey's</source>
      <translation>vom Nullpunkt im ETRS89 aus abgetragen; Breiten und Längen sind also die heutigen und nicht die der alten Vermessung</translation>
    </message>
    <message>
      <source>The points may be about 10 m off, or 233 m if the list is of belt 35's other family. We have no surveyed check, and no check at all more than 1° from the equator.</source>
      <translation>Die Punkte können etwa 10 m abweichen, oder 233 m, wenn die Liste zur anderen Familie des Streifens 35 gehört. Wir haben keine vermessene Kontrolle, und gar keine mehr als 1° vom Äquator.</translation>
    </message>
    <message>
      <source>Kenya</source>
      <translation>Kenia</translation>
    </message>
    <message>
      <source>Belt 35 has two families of coordinates, 233 m apart, and only a known point tells them apart.</source>
      <translation>Der Streifen 35 hat zwei Familien von Koordinaten, die 233 m auseinanderliegen; nur ein bekannter Punkt unterscheidet sie.</translation>
    </message>
    <message>
      <source>Cassini belt 35, first family</source>
      <translation>Cassini-Streifen 35, erste Familie</translation>
    </message>
    <message>
      <source>Cassini belt 35, second family</source>
      <translation>Cassini-Streifen 35, zweite Familie</translation>
    </message>
    <message>
      <source>Cassini belt 37</source>
      <translation>Cassini-Streifen 37</translation>
    </message>
    <message>
      <source>The points may be about 10 m off, as checked with surveyed points between 1° N and 2.3° S. Beyond that it may be more.</source>
      <translation>Die Punkte können etwa 10 m abweichen, wie an vermessenen Punkten zwischen 1° N und 2,3° S geprüft. Darüber hinaus kann es mehr sein.</translation>
    </message>
    <message>
      <source>Cassini belt 39</source>
      <translation>Cassini-Streifen 39</translation>
    </message>
    <message>
      <source>The points may be about 10 m off, though we have no surveyed check. North of 0.5° S we have no check at all.</source>
      <translation>Die Punkte können etwa 10 m abweichen, doch haben wir keine vermessene Kontrolle. Nördlich von 0,5° S haben wir gar keine.</translation>
    </message>
    <message>
      <source>A workbook that the repository error302/metardu attributes to the Survey of Kenya</source>
      <translation>Eine Arbeitsmappe, die das Repository error302/metardu dem Survey of Kenya zuschreibt</translation>
    </message>
    <message>
      <source>laid out on WGS 84, with an origin, a turn and a scale that were fitted to sheet corners</source>
      <translation>im WGS 84 abgetragen, mit Nullpunkt, Drehung und Maßstab aus einer Anpassung an Blattecken</translation>
    </message>
    <message>
      <source>Set {sheet}, or check {series}.</source>
      <translation>Setzen Sie {sheet} oder prüfen Sie {series}.</translation>
    </message>
    <message>
      <source>The file's name “{name}” looks like that of a sheet of {other}, and not of {series}.</source>
      <translation>Der Dateiname „{name}“ sieht nach einem Blatt des Kartenwerks {other} aus, nicht von {series}.</translation>
    </message>
    <message>
      <source>The file's name “{name}” suggests a quarter of a sheet, at 1:2500. As the whole sheet it would be twice too large. Place a quarter by points on it; if it is the whole sheet, type its name.</source>
      <translation>Der Dateiname „{name}“ deutet auf ein Viertelblatt in 1:2500. Als ganzes Blatt würde es doppelt zu groß. Passen Sie ein Viertel über Punkte darauf ein; ist es das ganze Blatt, geben Sie seinen Namen ein.</translation>
    </message>
    <message>
      <source>We know the order of the letters a–i from one private source only, so compare a sheet with the map.</source>
      <translation>Die Reihenfolge der Buchstaben a–i kennen wir nur aus einer privaten Quelle. Vergleichen Sie daher ein Blatt mit der Karte.</translation>
    </message>
    <message>
      <source>Saxony's own sheets of the 1870s to 1890s are reported to lie 150 to 600 m off.</source>
      <translation>Sachsens eigene Blätter der 1870er bis 1890er Jahre sollen 150 bis 600 m abweichen.</translation>
    </message>
    <message>
      <source>This sheet was printed with an irregular frame, so check the values at its corners.</source>
      <translation>Dieses Blatt wurde mit einem unregelmäßigen Rahmen gedruckt; prüfen Sie die Werte an seinen Ecken.</translation>
    </message>
    <message>
      <source>Bavaria</source>
      <translation>Bayern</translation>
    </message>
    <message>
      <source>Palatinate</source>
      <translation>Pfalz</translation>
    </message>
    <message>
      <source>Bohemia</source>
      <translation>Böhmen</translation>
    </message>
    <message>
      <source>We know the order of the letters a–i from one private source only, and have seen no real name with Z.S., so compare a sheet with the map.</source>
      <translation>Die Reihenfolge der Buchstaben a–i kennen wir nur aus einer privaten Quelle, und einen echten Namen mit Z.S. haben wir nicht gesehen. Vergleichen Sie daher ein Blatt mit der Karte.</translation>
    </message>
    <message>
      <source>Moravia and Silesia</source>
      <translation>Mähren und Schlesien</translation>
    </message>
    <message>
      <source>We could not confirm the Czech abbreviations, and know the order of the letters a–i from one private source only, so compare a sheet with the map.</source>
      <translation>Die tschechischen Abkürzungen konnten wir nicht bestätigen, und die Reihenfolge der Buchstaben a–i kennen wir nur aus einer privaten Quelle. Vergleichen Sie daher ein Blatt mit der Karte.</translation>
    </message>
    <message>
      <source>Lower Austria</source>
      <translation>Niederösterreich</translation>
    </message>
    <message>
      <source>We know the row numbers and the order of the letters a–i from one private source only, so compare a sheet with the map.</source>
      <translation>Die Nummern der Schichten und die Reihenfolge der Buchstaben a–i kennen wir nur aus einer privaten Quelle. Vergleichen Sie daher ein Blatt mit der Karte.</translation>
    </message>
    <message>
      <source>Spezialkarte of Austria-Hungary</source>
      <translation>Spezialkarte von Österreich-Ungarn</translation>
    </message>
    <message>
      <source>The Spezialkarte's survey was not uniform, so its sheets may lie up to about 220 m off. Compare a church or a crossroads with today's map.</source>
      <translation>Die Vermessung der Spezialkarte war nicht einheitlich; ihre Blätter können daher bis zu etwa 220 m daneben liegen. Vergleichen Sie eine Kirche oder eine Kreuzung mit der heutigen Karte.</translation>
    </message>
    <message>
      <source>Messtischblatt, with Prussia's old numbers</source>
      <translation>Messtischblatt, mit den alten preußischen Nummern</translation>
    </message>
    <message>
      <source>We know this series from one index only, and assume its datum. Compare a sheet with the map.</source>
      <translation>Wir kennen dieses Kartenwerk nur aus einem Verzeichnis und nehmen sein Datum an. Vergleichen Sie ein Blatt mit der Karte.</translation>
    </message>
    <message>
      <source>Poland's WIG map 1:100,000</source>
      <translation>Polnische WIG-Karte 1:100 000</translation>
    </message>
    <message>
      <source>We have no source for this map's datum, and take Germany's. Its sheets may lie some hundred metres off.</source>
      <translation>Für das Datum dieser Karte haben wir keine Quelle und nehmen das deutsche. Ihre Blätter können einige hundert Meter abweichen.</translation>
    </message>
    <message>
      <source>the sheets of {series} belong to the system {own}, not to {system}</source>
      <translation>die Blätter von {series} gehören zum System {own}, nicht zu {system}</translation>
    </message>
    <message>
      <source>the survey's own datum is DHDN</source>
      <translation>das Datum der Vermessung ist DHDN</translation>
    </message>
    <message>
      <source>Prussia</source>
      <translation>Preußen</translation>
    </message>
    <message>
      <source>Other German states</source>
      <translation>Andere deutsche Staaten</translation>
    </message>
    <message>
      <source>Austrian Empire</source>
      <translation>Kaisertum Österreich</translation>
    </message>
    <message>
      <source>read as DHDN, whose shift is extrapolated east of its area</source>
      <translation>als DHDN gelesen, dessen Übergang nach Osten extrapoliert wird</translation>
    </message>
    <message>
      <source>Bavaria (Munich)</source>
      <translation>Bayern (München)</translation>
    </message>
    <message>
      <source>Baden (Mannheim)</source>
      <translation>Baden (Mannheim)</translation>
    </message>
    <message>
      <source>Prussian double projection (Schreiber)</source>
      <translation>Preußische Doppelprojektion (Schreiber)</translation>
    </message>
    <message>
      <source>Palatinate (Mannheim)</source>
      <translation>Pfalz (Mannheim)</translation>
    </message>
    <message>
      <source>Krim (Ljubljana)</source>
      <translation>Krim (Laibach)</translation>
    </message>
    <message>
      <source>Prussian cadastre of 1879, as listed by SpatiaLite (SRID 187901–187940)</source>
      <translation>Preußisches Kataster von 1879, nach der Liste in SpatiaLite (SRID 187901–187940)</translation>
    </message>
    <message>
      <source>Known points of this system were met to 0.3 m.</source>
      <translation>Bekannte Punkte dieses Systems wurden auf 0,3 m getroffen.</translation>
    </message>
    <message>
      <source>North tower of the Frauenkirche, as listed by SpatiaLite</source>
      <translation>Nordturm der Frauenkirche, nach der Liste in SpatiaLite</translation>
    </message>
    <message>
      <source>the survey's lengths are laid out on Bessel 1841 and read as DHDN</source>
      <translation>die Längen der Vermessung werden auf Bessel 1841 abgesetzt und als DHDN gelesen</translation>
    </message>
    <message>
      <source>A plaque at the Mannheim observatory, which names no datum</source>
      <translation>Eine Tafel an der Mannheimer Sternwarte, die kein Datum nennt</translation>
    </message>
    <message>
      <source>laid out from 49.4865025° N, 8.4597093° E on ETRS89, with grid north turned 7.84″ to the east, lengths longer by 9.32 ppm, and a smooth correction of a few metres</source>
      <translation>von 49,4865025° N, 8,4597093° O im ETRS89 aus abgesetzt, mit um 7,84″ nach Osten gedrehtem Gitternord, um 9,32 ppm größeren Längen und einer stetigen Korrektur von wenigen Metern</translation>
    </message>
    <message>
      <source>The survey's grid lies about 0.4 m off, and 2.2 m at worst. A single old point or house may be farther off.</source>
      <translation>Das Netz der Vermessung weicht um etwa 0,4 m ab, höchstens um 2,2 m. Ein einzelner alter Punkt oder ein Haus kann weiter abweichen.</translation>
    </message>
    <message>
      <source>laid out from 48.0378299° N, 14.1363989° E on ETRS89, with grid north turned 4′22.3″ to the east</source>
      <translation>von 48,0378299° N, 14,1363989° O im ETRS89 aus abgesetzt, Gitternord um 4′22,3″ nach Osten gedreht</translation>
    </message>
    <message>
      <source>laid out from 48.20843° N, 16.37326° E on ETRS89</source>
      <translation>von 48,20843° N, 16,37326° O im ETRS89 aus abgesetzt</translation>
    </message>
    <message>
      <source>laid out from 48.5197864° N, 9.0507935° E on ETRS89, with grid north turned 15.71″ to the east and lengths at sea level longer by 18.92 ppm</source>
      <translation>von 48,5197864° N, 9,0507935° O im ETRS89 aus abgesetzt, mit um 15,71″ nach Osten gedrehtem Gitternord und um 18,92 ppm größeren Längen in Meereshöhe</translation>
    </message>
    <message>
      <source>The survey's grid lies about 0.4 m off, and 2.8 m at worst. A single old point or house may be farther off.</source>
      <translation>Das Netz der Vermessung weicht um etwa 0,4 m ab, höchstens um 2,8 m. Ein einzelner alter Punkt oder ein Haus kann weiter abweichen.</translation>
    </message>
    <message>
      <source>Baden's origin, with the rules of the Bavarian Gesetz- und Verordnungs-Blatt 1917, p. 418</source>
      <translation>Badens Nullpunkt, mit den Regeln des bayerischen Gesetz- und Verordnungs-Blatts 1917, S. 418</translation>
    </message>
    <message>
      <source>laid out from the Mannheim observatory at 49.48760219° N, 8.46061213° E on DHDN</source>
      <translation>von der Mannheimer Sternwarte bei 49,48760219° N, 8,46061213° O im DHDN aus abgesetzt</translation>
    </message>
    <message>
      <source>One listing that names no source</source>
      <translation>Eine Liste ohne Quellenangabe</translation>
    </message>
    <message>
      <source>laid out from 45.928605° N, 14.470994° E on ETRS89</source>
      <translation>von 45,928605° N, 14,470994° O im ETRS89 aus abgesetzt</translation>
    </message>
    <message>
      <source>The points may be 1 to 3 m off, if the survey's origin is right. Two sources agree on it.</source>
      <translation>Die Punkte können 1 bis 3 m abweichen, sofern der Nullpunkt der Vermessung stimmt. Zwei Quellen nennen ihn gleich.</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <source>Gons (400 to the circle)</source>
      <translation>Gon (400 auf den Vollkreis)</translation>
    </message>
    <message>
      <source>gons</source>
      <translation>Gon</translation>
    </message>
    <message>
      <source>Packed: 274.2103 is 274°21′03″</source>
      <translation>Gepackt: 274,2103 ist 274°21′03″</translation>
    </message>
    <message>
      <source>degrees, minutes and seconds (d.mmss)</source>
      <translation>Grad, Minuten und Sekunden (g.mmss)</translation>
    </message>
    <message>
      <source>radians</source>
      <translation>Radiant</translation>
    </message>
    <message>
      <source>Custom</source>
      <translation>Benutzerdefiniert</translation>
    </message>
    <message>
      <source>the semi-major axis must be the Earth's, in metres: 6,000,000 to 7,000,000</source>
      <translation>die große Halbachse muss die der Erde sein, in Metern: 6 000 000 bis 7 000 000</translation>
    </message>
    <message>
      <source>the inverse flattening must be at least 100, or 0 for a sphere</source>
      <translation>die reziproke Abplattung muss mindestens 100 sein, oder 0 für eine Kugel</translation>
    </message>
    <message>
      <source>metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>kilometres</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <source>Metre</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>Kilometre</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <source>Toise</source>
      <translation>Toise</translation>
    </message>
    <message>
      <source>toises</source>
      <translation>Toisen</translation>
    </message>
    <message>
      <source>Württemberg survey foot</source>
      <translation>Württembergischer Landesvermessungsfuß</translation>
    </message>
    <message>
      <source>survey feet</source>
      <translation>LV-Fuß</translation>
    </message>
    <message>
      <source>Württemberg legal foot</source>
      <translation>Württembergischer gesetzlicher Fuß</translation>
    </message>
    <message>
      <source>legal feet</source>
      <translation>gesetzl. Fuß</translation>
    </message>
    <message>
      <source>Paris line</source>
      <translation>Pariser Linie</translation>
    </message>
    <message>
      <source>Paris lines</source>
      <translation>Pariser Linien</translation>
    </message>
    <message>
      <source>Paris foot</source>
      <translation>Pariser Fuß</translation>
    </message>
    <message>
      <source>Paris feet</source>
      <translation>Pariser Fuß</translation>
    </message>
    <message>
      <source>Bavarian foot</source>
      <translation>Bayerischer Fuß</translation>
    </message>
    <message>
      <source>Bavarian feet</source>
      <translation>bayer. Fuß</translation>
    </message>
    <message>
      <source>Bavarian rod</source>
      <translation>Bayerische Rute</translation>
    </message>
    <message>
      <source>Bavarian rods</source>
      <translation>bayer. Ruten</translation>
    </message>
    <message>
      <source>Vienna klafter (law of 1871)</source>
      <translation>Wiener Klafter (Gesetz von 1871)</translation>
    </message>
    <message>
      <source>klafters</source>
      <translation>Klafter</translation>
    </message>
    <message>
      <source>Prussian foot</source>
      <translation>Preußischer Fuß</translation>
    </message>
    <message>
      <source>Prussian feet</source>
      <translation>preuß. Fuß</translation>
    </message>
    <message>
      <source>Prussian rod</source>
      <translation>Preußische Rute</translation>
    </message>
    <message>
      <source>Prussian rods</source>
      <translation>preuß. Ruten</translation>
    </message>
    <message>
      <source>Baden rod</source>
      <translation>Badische Rute</translation>
    </message>
    <message>
      <source>Baden rods</source>
      <translation>bad. Ruten</translation>
    </message>
    <message>
      <source>English foot</source>
      <translation>Englischer Fuß</translation>
    </message>
    <message>
      <source>English feet</source>
      <translation>engl. Fuß</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Link (Kettenglied)</translation>
    </message>
    <message>
      <source>links</source>
      <translation>Links</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Chain (Messkette)</translation>
    </message>
    <message>
      <source>chains</source>
      <translation>Chains</translation>
    </message>
    <message>
      <source>Clarke's link</source>
      <translation>Clarkes Link</translation>
    </message>
    <message>
      <source>Clarke's links</source>
      <translation>Clarkes Links</translation>
    </message>
    <message>
      <source>Custom unit</source>
      <translation>Eigene Einheit</translation>
    </message>
    <message>
      <source>custom units</source>
      <translation>eigene Einheiten</translation>
    </message>
    <message>
      <source>units of {length} m</source>
      <translation>{length} m</translation>
    </message>
    <message>
      <source>Old survey: latitude (° on {ellipsoid}; not for today's maps)</source>
      <translation>Alte Vermessung: Breite (° auf {ellipsoid}; nicht für heutige Karten)</translation>
    </message>
    <message>
      <source>Old survey: longitude (° from Greenwich on {ellipsoid}; not for today's maps)</source>
      <translation>Alte Vermessung: Länge (° ab Greenwich auf {ellipsoid}; nicht für heutige Karten)</translation>
    </message>
    <message>
      <source>Latitude today (°, WGS 84)</source>
      <translation>Breite heute (°, WGS 84)</translation>
    </message>
    <message>
      <source>Longitude today (°, WGS 84)</source>
      <translation>Länge heute (°, WGS 84)</translation>
    </message>
    <message>
      <source>Map today, {direction} ({crs})</source>
      <translation>Karte heute, {direction} ({crs})</translation>
    </message>
    <message>
      <source>Old survey: x ({system})</source>
      <translation>Alte Vermessung: x ({system})</translation>
    </message>
    <message>
      <source>Old survey: y ({system})</source>
      <translation>Alte Vermessung: y ({system})</translation>
    </message>
    <message>
      <source>How far off today's places may be</source>
      <translation>Wie weit die heutigen Orte abweichen können</translation>
    </message>
    <message>
      <source>In the list: {name}</source>
      <translation>In der Liste: {name}</translation>
    </message>
    <message>
      <source>Old survey: map sheet</source>
      <translation>Alte Vermessung: Kartenblatt</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <source>These points have no place in WGS 84, which this format needs. Export a GeoPackage instead.</source>
      <translation>Diese Punkte haben keinen Ort in WGS 84, den dieses Format braucht. Exportieren Sie stattdessen ein GeoPackage.</translation>
    </message>
    <message>
      <source>The local model is not worth it. Expect other points to be {local} m off with it, and {plain} m with the best other model.</source>
      <translation>Das lokale Modell lohnt sich nicht. Mit ihm weichen andere Punkte voraussichtlich um {local} m ab, mit dem besten anderen um {plain} m.</translation>
    </message>
    <message>
      <source>Choose the plainest model whose error in the last column is about as small as any.</source>
      <translation>Wählen Sie das einfachste Modell, dessen Fehler in der letzten Spalte etwa so klein ist wie der kleinste.</translation>
    </message>
    <message>
      <source>The local model is worth it. Expect other points to be {local} m off with it, and {plain} m with the best other model.</source>
      <translation>Das lokale Modell lohnt sich. Mit ihm weichen andere Punkte voraussichtlich um {local} m ab, mit dem besten anderen um {plain} m.</translation>
    </message>
    <message>
      <source>x and y seem to be swapped. Exchange {x_column} and {y_column}.</source>
      <translation>x und y scheinen vertauscht. Tauschen Sie {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>{axis} seems to have the opposite sign. Check {setting}.</source>
      <translation>{axis} scheint das umgekehrte Vorzeichen zu haben. Prüfen Sie {setting}.</translation>
    </message>
    <message>
      <source>The list is mirrored against the map: {cause}</source>
      <translation>Die Liste ist gegen die Karte gespiegelt: {cause}</translation>
    </message>
    <message>
      <source>Too few control points: this model needs at least {needed} at different places, and there are {count}. Points within 5 cm of each other count as one.</source>
      <translation>Zu wenige Passpunkte: Dieses Modell braucht mindestens {needed} an verschiedenen Orten, vorhanden sind {count}. Punkte, die weniger als 5 cm auseinanderliegen, zählen als einer.</translation>
    </message>
    <message>
      <source>By their x and y the control points lie within {ledger} m of each other, but on the map they span {map} m. Perhaps latitude and longitude were chosen as x and y. Set {x_column} and {y_column} to the ledger's own coordinates.</source>
      <translation>Nach ihrem x und y liegen die Passpunkte höchstens {ledger} m auseinander, auf der Karte aber {map} m. Vielleicht wurden Breite und Länge als x und y gewählt. Setzen Sie {x_column} und {y_column} auf die Koordinaten der Liste.</translation>
    </message>
    <message>
      <source>On the map the control points lie within {map} m of each other, but by their x and y they span {ledger} m. Perhaps their layer holds degrees and has a CRS in metres. Assign it the right CRS.</source>
      <translation>Auf der Karte liegen die Passpunkte höchstens {map} m auseinander, nach ihrem x und y aber {ledger} m. Vielleicht enthält ihr Layer Grad und hat ein KBS in Metern. Weisen Sie ihm das richtige KBS zu.</translation>
    </message>
    <message>
      <source>The fit turns the list by {angle}°, which is more than a survey errs. Check the control points, and {setting}.</source>
      <translation>Die Einpassung dreht die Liste um {angle}°, mehr als eine Vermessung irrt. Prüfen Sie die Passpunkte und {setting}.</translation>
    </message>
    <message>
      <source>The fit scales the list by {scale}, which is more than a survey errs. Check the control points, and {setting}.</source>
      <translation>Die Einpassung ändert den Maßstab der Liste um den Faktor {scale}, mehr als eine Vermessung irrt. Prüfen Sie die Passpunkte und {setting}.</translation>
    </message>
    <message>
      <source>The control points lie on a straight line. An affine fit needs a point off that line, so add one or choose another model.</source>
      <translation>Die Passpunkte liegen auf einer Geraden. Eine affine Einpassung braucht einen Punkt abseits davon. Fügen Sie einen hinzu, oder wählen Sie ein anderes Modell.</translation>
    </message>
    <message>
      <source>The control points lie on a straight line and are turned by {angle}°, so they may be mirrored or swapped. Add a point off their line.</source>
      <translation>Die Passpunkte liegen auf einer Geraden und sind um {angle}° gedreht, sie können also gespiegelt oder vertauscht sein. Fügen Sie einen Punkt abseits der Geraden hinzu.</translation>
    </message>
    <message>
      <source>The control points lie on a straight line, so a mirrored list would go unnoticed. Add a point off that line.</source>
      <translation>Die Passpunkte liegen auf einer Geraden, eine gespiegelte Liste fiele also nicht auf. Fügen Sie einen Punkt abseits davon hinzu.</translation>
    </message>
    <message>
      <source>A control point has no valid coordinates.</source>
      <translation>Ein Passpunkt hat keine gültigen Koordinaten.</translation>
    </message>
    <message>
      <source>The local model takes at most {limit} control points, and there are {count}. Thin them out, or fit the area in parts.</source>
      <translation>Das lokale Modell nimmt höchstens {limit} Passpunkte, es sind aber {count}. Dünnen Sie sie aus oder passen Sie das Gebiet in Teilen ein.</translation>
    </message>
    <message>
      <source>Some control points disagree with the others and distort the fit. Correct them, or leave them out.</source>
      <translation>Einige Passpunkte widersprechen den anderen und verzerren die Einpassung. Berichtigen Sie sie, oder lassen Sie sie aus.</translation>
    </message>
    <message>
      <source>The control points show no local distortion to follow, so the local model only shifts, turns and scales.</source>
      <translation>Die Passpunkte zeigen keine örtliche Verzerrung, der man folgen könnte. Das lokale Modell verschiebt, dreht und skaliert daher nur.</translation>
    </message>
    <message>
      <source>The list's x runs at an azimuth of {x}°, and its y at {y}°. One unit measures {length} m.</source>
      <translation>Das x der Liste läuft unter dem Azimut {x}°, ihr y unter {y}°. Eine Einheit misst {length} m.</translation>
    </message>
    <message>
      <source>The mirror image of the list fits the control points about as well. Check them, and add another.</source>
      <translation>Das Spiegelbild der Liste passt etwa ebenso gut zu den Passpunkten. Prüfen Sie diese, und setzen Sie einen weiteren.</translation>
    </message>
    <message>
      <source>The corners that you confirmed earlier cannot be read from {path}, so nothing was placed. Put back a copy of that file, or move it away and confirm the corners again.</source>
      <translation>Die Ecken, die Sie früher bestätigt haben, lassen sich aus {path} nicht lesen; deshalb wurde nichts eingepasst. Legen Sie eine Kopie dieser Datei zurück, oder verschieben Sie sie und bestätigen Sie die Ecken erneut.</translation>
    </message>
    <message>
      <source>{path} was written by a newer release of the plugin. Update the plugin.</source>
      <translation>{path} stammt von einer neueren Version der Erweiterung. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <source>The sheets lie too far apart for one layer. Check their names.</source>
      <translation>Die Blätter liegen für einen Layer zu weit auseinander. Prüfen Sie ihre Namen.</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}</source>
      <translation>{path} lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
      <source>This kind of file cannot be placed. Save the scan as JPEG, PNG or TIFF.</source>
      <translation>Eine solche Datei lässt sich nicht einpassen. Speichern Sie den Scan als JPEG, PNG oder TIFF.</translation>
    </message>
    <message>
      <source>The file's name is in an encoding that QGIS cannot open. Rename the file.</source>
      <translation>Der Dateiname hat eine Kodierung, die QGIS nicht öffnen kann. Benennen Sie die Datei um.</translation>
    </message>
    <message>
      <source>it is not a regular file</source>
      <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <source>The scan has changed since you typed its sheet. Confirm it again in the panel.</source>
      <translation>Der Scan hat sich geändert, seit Sie sein Blatt eingegeben haben. Bestätigen Sie ihn im Bedienfeld erneut.</translation>
    </message>
    <message>
      <source>The scan has changed since you confirmed its corners, so they were not used.</source>
      <translation>Der Scan hat sich geändert, seit Sie seine Ecken bestätigt haben; sie wurden daher nicht verwendet.</translation>
    </message>
    <message>
      <source>The corners that you confirmed do not fit this sheet: {cause}.</source>
      <translation>Die Ecken, die Sie bestätigt haben, passen nicht zu diesem Blatt: {cause}.</translation>
    </message>
    <message>
      <source>“{other}” shows the same sheet, and is on the map instead. To use this file, confirm its corners in the panel, or take the other out of the folder.</source>
      <translation>„{other}“ zeigt dasselbe Blatt und liegt stattdessen auf der Karte. Um diese Datei zu verwenden, bestätigen Sie ihre Ecken im Bedienfeld oder nehmen Sie die andere aus dem Ordner.</translation>
    </message>
    <message>
      <source>The run was cancelled before this picture was placed. Run it again to go on.</source>
      <translation>Der Lauf wurde abgebrochen, bevor dieses Bild eingepasst war. Starten Sie ihn erneut, um fortzufahren.</translation>
    </message>
    <message>
      <source>the memory is full</source>
      <translation>der Arbeitsspeicher ist voll</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}</source>
      <translation>{path} lässt sich nicht schreiben: {cause}</translation>
    </message>
    <message>
      <source>the earlier file is in use or protected, and was left as it was. Remove its layer from the project, close other programs that show it, or choose another name.</source>
      <translation>die frühere Datei ist in Gebrauch oder geschützt und blieb, wie sie war. Entfernen Sie ihren Layer aus dem Projekt, schließen Sie andere Programme, die sie anzeigen, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>{path} is a system file of the newer version {version}; this plugin reads up to version {known}. Update Classical Geodesy.</source>
      <translation>{path} ist eine Systemdatei der neueren Version {version}; diese Erweiterung liest bis Version {known}. Aktualisieren Sie Classical Geodesy.</translation>
    </message>
    <message>
      <source>it is larger than 1 MB</source>
      <translation>sie ist größer als 1 MB</translation>
    </message>
    <message>
      <source>it lacks the entry “format”: “{format}”</source>
      <translation>ihr fehlt der Eintrag „format“: „{format}“</translation>
    </message>
    <message>
      <source>{path} is damaged or is no system file: {cause}</source>
      <translation>{path} ist beschädigt oder keine Systemdatei: {cause}</translation>
    </message>
    <message>
      <source>the entry “{name}” is missing or invalid</source>
      <translation>der Eintrag „{name}“ fehlt oder ist ungültig</translation>
    </message>
    <message>
      <source>the entry “{name}” is unknown</source>
      <translation>der Eintrag „{name}“ ist unbekannt</translation>
    </message>
    <message>
      <source>Classical Geodesy needs pyproj. Install your system's python3-pyproj package and restart QGIS.</source>
      <translation>Classical Geodesy braucht pyproj. Installieren Sie das Paket python3-pyproj Ihres Systems und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <source>The point lies outside the range that the old method was made for.</source>
      <translation>Der Punkt liegt außerhalb des Bereichs, für den das alte Verfahren gedacht war.</translation>
    </message>
    <message>
      <source>Jordan's series (1896)</source>
      <translation>Jordans Reihen (1896)</translation>
    </message>
    <message>
      <source>Schulze's sphere (1896)</source>
      <translation>Schulzes Kugel (1896)</translation>
    </message>
    <message>
      <source>Kohler's polynomials (1858)</source>
      <translation>Kohlers Polynome (1858)</translation>
    </message>
    <message>
      <source>Bohnenberger's formulas (1802)</source>
      <translation>Bohnenbergers Formeln (1802)</translation>
    </message>
    <message>
      <source>Bohnenberger's footpoint method</source>
      <translation>Bohnenbergers Fußpunktverfahren</translation>
    </message>
    <message>
      <source>the method {method} was not made for the system {system}</source>
      <translation>das Verfahren {method} ist nicht für das System {system} gemacht</translation>
    </message>
    <message>
      <source>More points, farther apart and placed more exactly, would decide.</source>
      <translation>Mehr Punkte, weiter auseinander und genauer verortet, würden entscheiden.</translation>
    </message>
    <message>
      <source>Another grid takes the same numbers to a place {distance} away.</source>
      <translation>Ein anderes Gitter führt dieselben Zahlen an einen {distance} entfernten Ort.</translation>
    </message>
    <message>
      <source>A click cannot tell their datum, and an older datum puts them {distance} away.</source>
      <translation>Ein Klick verrät ihr Datum nicht, und ein älteres Datum legt sie {distance} daneben.</translation>
    </message>
    <message>
      <source>The match is unusual or far off, so it may be chance. The list may belong to a survey that we do not know.</source>
      <translation>Der Treffer ist ungewöhnlich oder liegt weit ab, er kann also Zufall sein. Die Liste kann zu einer Vermessung gehören, die wir nicht kennen.</translation>
    </message>
    <message>
      <source>The list fits only with {number} added to each x.</source>
      <translation>Die Liste passt nur, wenn zu jedem x {number} addiert wird.</translation>
    </message>
    <message>
      <source>The points land {distance} from the place that you gave.</source>
      <translation>Die Punkte landen {distance} von dem Ort, den Sie angegeben haben.</translation>
    </message>
    <message>
      <source>No system that we know takes these coordinates to that place.</source>
      <translation>Kein uns bekanntes System führt diese Koordinaten an diesen Ort.</translation>
    </message>
    <message>
      <source>The system is not certain. The likeliest is {system}.</source>
      <translation>Das System ist nicht sicher. Am wahrscheinlichsten ist {system}.</translation>
    </message>
    <message>
      <source>The system was found: {system}.</source>
      <translation>Das System wurde gefunden: {system}.</translation>
    </message>
    <message>
      <source>Other grids of this region take the same numbers to a place close by, so the points may be that far off. {grids}.</source>
      <translation>Andere Gitter dieser Gegend bringen dieselben Zahlen an einen Ort in der Nähe; so weit können die Punkte also abweichen. {grids}.</translation>
    </message>
    <message>
      <source>Less likely grids take the same numbers to a place nearby: {grids}.</source>
      <translation>Weniger wahrscheinliche Gitter führen dieselben Zahlen an einen nahen Ort: {grids}.</translation>
    </message>
    <message>
      <source>columns swapped</source>
      <translation>Spalten vertauscht</translation>
    </message>
    <message>
      <source>The columns {first} and {second} fit about as well: {system}.</source>
      <translation>Die Spalten {first} und {second} passen etwa ebenso gut: {system}.</translation>
    </message>
    <message>
      <source>This fits about as well: {system}.</source>
      <translation>Etwa ebenso gut passt: {system}.</translation>
    </message>
    <message>
      <source>No row has a number in both {x} and {y}. Choose other columns as {x_column} and {y_column}.</source>
      <translation>Keine Zeile hat in {x} und in {y} eine Zahl. Wählen Sie andere Spalten als {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>No known system fits, and the points show no origin far away. So the list was fitted to them as it is.</source>
      <translation>Kein bekanntes System passt, und die Punkte zeigen keinen fernen Nullpunkt. Daher wurde die Liste so eingepasst, wie sie ist.</translation>
    </message>
    <message>
      <source>The points lie on a line, so the list may be mirrored in it.</source>
      <translation>Die Punkte liegen auf einer Geraden; die Liste kann daran gespiegelt sein.</translation>
    </message>
    <message>
      <source>Among so few points, a wrong one would not show.</source>
      <translation>Unter so wenigen Punkten fiele ein falscher nicht auf.</translation>
    </message>
    <message>
      <source>Latitude and longitude</source>
      <translation>Breite und Länge</translation>
    </message>
    <message>
      <source>All points are off by about {miss}. Check the layer's CRS; if it is right, fit the system to them.</source>
      <translation>Alle Punkte liegen etwa {miss} daneben. Prüfen Sie das KBS des Layers; stimmt es, passen Sie das System auf sie ein.</translation>
    </message>
    <message>
      <source>There are no rows to work on. Choose a table that holds points.</source>
      <translation>Es gibt keine Zeilen zu bearbeiten. Wählen Sie eine Tabelle, die Punkte enthält.</translation>
    </message>
    <message>
      <source>If the place is right, the list probably counts from an origin of its own, as many sites and mines do.</source>
      <translation>Stimmt der Ort, so zählt die Liste wohl von einem eigenen Nullpunkt, wie bei vielen Baustellen und Gruben.</translation>
    </message>
    <message>
      <source>No two of these columns look like coordinates: {names}. If two are, choose them as {x_column} and {y_column}.</source>
      <translation>Keine zwei dieser Spalten sehen nach Koordinaten aus: {names}. Sind es doch welche, so wählen Sie sie als {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>{x} and {y}</source>
      <translation>{x} und {y}</translation>
    </message>
    <message>
      <source>As {system} the nearest point would lie {distance} away. If that may be, give a nearer place or enlarge {setting}.</source>
      <translation>Als {system} läge der nächste Punkt {distance} entfernt. Kann das sein, so geben Sie einen näheren Ort an oder vergrößern Sie {setting}.</translation>
    </message>
    <message>
      <source>They look like latitudes and longitudes of another region. Check the place.</source>
      <translation>Sie sehen nach Breiten und Längen einer anderen Gegend aus. Prüfen Sie den Ort.</translation>
    </message>
    <message>
      <source>Numbers so large mostly belong to a national grid, but these fit none of this region. Check the place.</source>
      <translation>So große Zahlen gehören meist zu einem Landesgitter, aber diese passen zu keinem dieser Gegend. Prüfen Sie den Ort.</translation>
    </message>
    <message>
      <source>These columns were tried: {pairs}.</source>
      <translation>Diese Spalten wurden versucht: {pairs}.</translation>
    </message>
    <message>
      <source>One point whose true place you know would decide. So might a surer place with a smaller {setting}.</source>
      <translation>Ein Punkt, dessen wahre Lage Sie kennen, würde entscheiden. Vielleicht genügt auch ein genauerer Ort mit kleinerem Wert für {setting}.</translation>
    </message>
    <message>
      <source>The list fits only if it lacks its first digits or its last, as one in kilometres does. That happens by chance easily, and the names of the columns do not support it.</source>
      <translation>Die Liste passt nur, wenn ihr die ersten Ziffern fehlen oder die letzten, wie bei Kilometern. Das trifft leicht zufällig zu, und die Namen der Spalten sprechen nicht dafür.</translation>
    </message>
    <message>
      <source>Some rows lie far from the others. They may have other leading digits, as happens where a list crosses a round line of the grid. Write the digits out in all rows, and try again.</source>
      <translation>Einige Zeilen liegen weit von den übrigen. Vielleicht haben sie andere vordere Ziffern, wie es vorkommt, wenn eine Liste eine runde Gitterlinie überschreitet. Schreiben Sie die Ziffern in allen Zeilen aus und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <source>Some unlikely systems land within {setting}, as happens by chance. We do not name them; their number is {count}.</source>
      <translation>Einige unwahrscheinliche Systeme landen innerhalb von {setting}, wie es zufällig vorkommt. Wir nennen sie nicht; ihre Zahl ist {count}.</translation>
    </message>
    <message>
      <source>The two constants are not round numbers, so they are only as exact as the positions that you gave.</source>
      <translation>Die beiden Konstanten sind keine runden Zahlen und daher nur so genau wie die Positionen, die Sie angegeben haben.</translation>
    </message>
    <message>
      <source>The columns {others} give the same points as {columns}, which confirms the system.</source>
      <translation>Die Spalten {others} ergeben dieselben Punkte wie {columns}; das bestätigt das System.</translation>
    </message>
    <message>
      <source>In {count} of {total} rows, the columns {others} give another place than {columns}, which were used. Check those rows.</source>
      <translation>In {count} von {total} Zeilen ergeben die Spalten {others} einen anderen Ort als {columns}, die verwendet wurden. Prüfen Sie diese Zeilen.</translation>
    </message>
    <message>
      <source>A place near one of the points would decide.</source>
      <translation>Ein Ort nahe einem der Punkte würde entscheiden.</translation>
    </message>
    <message>
      <source>The file does not settle which column is which, so the points may be far off.</source>
      <translation>Die Datei lässt offen, welche Spalte welche ist; die Punkte können daher weit abweichen.</translation>
    </message>
    <message>
      <source>The points lie outside the region of the CRS that the file names, so they may be far off.</source>
      <translation>Die Punkte liegen außerhalb des Gebiets des KBS, das die Datei nennt, und können daher weit abweichen.</translation>
    </message>
    <message>
      <source>The file names {system}, which puts the points {distance} from your place.</source>
      <translation>Die Datei nennt {system}, wonach die Punkte {distance} von Ihrem Ort liegen.</translation>
    </message>
    <message>
      <source>The file itself puts the points {distance} from the place that you gave.</source>
      <translation>Nach der Datei selbst liegen die Punkte {distance} von dem Ort, den Sie angegeben haben.</translation>
    </message>
    <message>
      <source>Check the place, and what the file says of its coordinates.</source>
      <translation>Prüfen Sie den Ort, und was die Datei über ihre Koordinaten sagt.</translation>
    </message>
    <message>
      <source>No Soldner origin fits the points either. Check that each row's x and y belong to its position.</source>
      <translation>Auch kein Soldner-Nullpunkt passt zu den Punkten. Prüfen Sie, ob x und y jeder Zeile zu ihrer Lage gehören.</translation>
    </message>
    <message>
      <source>Solved Soldner system</source>
      <translation>Berechnetes Soldner-System</translation>
    </message>
    <message>
      <source>No known system fits, so the origin was solved for. It lies at {lat}, {lon} from Greenwich, and is very likely within {doubt} of that.</source>
      <translation>Kein bekanntes System passt, daher wurde der Nullpunkt berechnet. Er liegt bei {lat}, {lon} von Greenwich, und zwar sehr wahrscheinlich auf {doubt} genau.</translation>
    </message>
    <message>
      <source>The origin was worked out from {count} points, which it meets to about {miss}. Away from them it is unchecked.</source>
      <translation>Der Nullpunkt wurde aus {count} Punkten berechnet und trifft sie auf etwa {miss}. Abseits davon ist er ungeprüft.</translation>
    </message>
    <message>
      <source>If neither the unit nor the north direction is known, it may be {doubt} off.</source>
      <translation>Sind weder Einheit noch Nordrichtung bekannt, kann er um {doubt} abweichen.</translation>
    </message>
    <message>
      <source>Grid north is turned by {angle} ± {doubt}.</source>
      <translation>Gitternord ist um {angle} ± {doubt} gedreht.</translation>
    </message>
    <message>
      <source>One unit measures {length} ± {doubt} m.</source>
      <translation>Eine Einheit misst {length} ± {doubt} m.</translation>
    </message>
    <message>
      <source>The unit may be any of: {units}.</source>
      <translation>Als Einheit kommen in Frage: {units}.</translation>
    </message>
    <message>
      <source>The points fix the origin only roughly.</source>
      <translation>Die Punkte bestimmen den Nullpunkt nur grob.</translation>
    </message>
    <message>
      <source>By the directions in the names, {north} runs north–south and {east} east–west.</source>
      <translation>Nach den Richtungen in den Namen läuft {north} nord–südlich und {east} ost–westlich.</translation>
    </message>
    <message>
      <source>The field {field} names another direction than the system's {axis} ({axes}). Its values are taken as they stand; if the name is right, set {setting} or exchange the fields.</source>
      <translation>Das Feld {field} nennt eine andere Richtung als das {axis} des Systems ({axes}). Seine Werte gelten, wie sie dastehen; stimmt der Name, setzen Sie {setting} oder vertauschen Sie die Felder.</translation>
    </message>
    <message>
      <source>They are the Georeferencer's source coordinates, east and north.</source>
      <translation>Es sind die Quellkoordinaten der Georeferenzierung, nach Osten und Norden.</translation>
    </message>
    <message>
      <source>We cannot tell which of these columns hold x and y: {names}. Set {x_column} and {y_column}.</source>
      <translation>Wir können nicht erkennen, welche dieser Spalten x und y enthalten: {names}. Setzen Sie {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>If the list comes from a GIS, whose x runs east, exchange them in {x_column} and {y_column}.</source>
      <translation>Wenn die Liste aus einem GIS stammt, dessen x nach Osten zeigt, vertauschen Sie sie in {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>Their names say so.</source>
      <translation>Ihre Namen sagen es.</translation>
    </message>
    <message>
      <source>Several columns could hold x and y: {names}. Set {x_column} and {y_column}.</source>
      <translation>Mehrere Spalten könnten x und y enthalten: {names}. Setzen Sie {x_column} und {y_column}.</translation>
    </message>
    <message>
      <source>text</source>
      <translation>Text</translation>
    </message>
    <message>
      <source>numbers with a decimal point</source>
      <translation>Zahlen mit Dezimalpunkt</translation>
    </message>
    <message>
      <source>numbers with a decimal comma</source>
      <translation>Zahlen mit Dezimalkomma</translation>
    </message>
    <message>
      <source>Column {column}: {kind}.</source>
      <translation>Spalte {column}: {kind}.</translation>
    </message>
    <message>
      <source>Not all coordinates are numbers, so some rows cannot be put on the map.</source>
      <translation>Nicht alle Koordinaten sind Zahlen, einige Zeilen lassen sich also nicht auf die Karte bringen.</translation>
    </message>
    <message>
      <source>numbers</source>
      <translation>Zahlen</translation>
    </message>
    <message>
      <source>The column stays text.</source>
      <translation>Die Spalte bleibt Text.</translation>
    </message>
    <message>
      <source>The encoding {encoding} is a guess, and gives “{word}”. If letters are wrong, set {setting}.</source>
      <translation>Die Kodierung {encoding} ist geraten und ergibt „{word}“. Sind Buchstaben falsch, so setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>Export the points as CSV or as a text list with the program that belongs to it, and read that.</source>
      <translation>Exportieren Sie die Punkte mit dem zugehörigen Programm als CSV oder als Textliste, und lesen Sie diese ein.</translation>
    </message>
    <message>
      <source>Add it to the project as a layer, and use that layer as your list.</source>
      <translation>Fügen Sie die Datei dem Projekt als Layer hinzu, und verwenden Sie diesen Layer als Liste.</translation>
    </message>
    <message>
      <source>Copy the table into a spreadsheet, or save it as plain text, and read that.</source>
      <translation>Kopieren Sie die Tabelle in eine Tabellenkalkulation, oder speichern Sie sie als reinen Text, und lesen Sie das ein.</translation>
    </message>
    <message>
      <source>It is a picture. If it shows a list, type that into a spreadsheet or a text file, and read that.</source>
      <translation>Es ist ein Bild. Zeigt es eine Liste, so tippen Sie diese in eine Tabelle oder Textdatei ab und lesen Sie jene ein.</translation>
    </message>
    <message>
      <source>{path} is an old or encrypted Office file. Save it as XLSX, ODS or CSV.</source>
      <translation>{path} ist eine alte oder verschlüsselte Office-Datei. Speichern Sie sie als XLSX, ODS oder CSV.</translation>
    </message>
    <message>
      <source>{path} is in the format {format}, which cannot be read as a list.</source>
      <translation>{path} hat das Format {format}, das sich nicht als Liste lesen lässt.</translation>
    </message>
    <message>
      <source>switched off in the Georeferencer</source>
      <translation>in der Georeferenzierung abgeschaltet</translation>
    </message>
    <message>
      <source>The coordinates are labelled in each row.</source>
      <translation>Die Koordinaten sind in jeder Zeile bezeichnet.</translation>
    </message>
    <message>
      <source>not labelled like the other rows</source>
      <translation>nicht bezeichnet wie die anderen Zeilen</translation>
    </message>
    <message>
      <source>Column {sign} of the file holds the sign of column {number}.</source>
      <translation>Spalte {sign} der Datei enthält das Vorzeichen von Spalte {number}.</translation>
    </message>
    <message>
      <source>The column {column} holds both coordinates. The new fields {first} and {second} have them apart.</source>
      <translation>Die Spalte {column} enthält beide Koordinaten. Die neuen Felder {first} und {second} enthalten sie getrennt.</translation>
    </message>
    <message>
      <source>Line {line} is empty, so it cannot be the header. Check {setting}.</source>
      <translation>Zeile {line} ist leer und kann daher nicht der Tabellenkopf sein. Prüfen Sie {setting}.</translation>
    </message>
    <message>
      <source>The header is in line {line}.</source>
      <translation>Der Tabellenkopf steht in Zeile {line}.</translation>
    </message>
    <message>
      <source>Title lines skipped: {count}.</source>
      <translation>Übersprungene Titelzeilen: {count}.</translation>
    </message>
    <message>
      <source>There is no header.</source>
      <translation>Es gibt keine Kopfzeile.</translation>
    </message>
    <message>
      <source>Lists (*.csv *.tsv *.txt *.xlsx *.ods *.points *.html *.htm);;All files (*)</source>
      <translation>Listen (*.csv *.tsv *.txt *.xlsx *.ods *.points *.html *.htm);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Erkennen</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <source>Vertical bar</source>
      <translation>Senkrechter Strich</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Aligned columns</source>
      <translation>Ausgerichtete Spalten</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <source>Columns of fixed width</source>
      <translation>Spalten fester Breite</translation>
    </message>
    <message>
      <source>Tabs, several as one</source>
      <translation>Tabulatoren, mehrere als einer</translation>
    </message>
    <message>
      <source>it belongs to another table, which begins in line {line}. If that holds points too, put it in a file of its own</source>
      <translation>sie gehört zu einer anderen Tabelle, die in Zeile {line} beginnt. Wenn auch diese Punkte enthält, speichern Sie sie in einer eigenen Datei</translation>
    </message>
    <message>
      <source>a line of text, not a point</source>
      <translation>eine Textzeile, kein Punkt</translation>
    </message>
    <message>
      <source>From line {line} on, point numbers repeat under a new title. The rows are read as further points. If they are in another system, put them in a file of their own.</source>
      <translation>Ab Zeile {line} wiederholen sich Punktnummern unter einer neuen Überschrift. Die Zeilen werden als weitere Punkte gelesen. Wenn sie in einem anderen System stehen, speichern Sie sie in einer eigenen Datei.</translation>
    </message>
    <message>
      <source>{path} holds no table. Choose a file with one point in each line.</source>
      <translation>{path} enthält keine Tabelle. Wählen Sie eine Datei mit einem Punkt je Zeile.</translation>
    </message>
    <message>
      <source>The header names x and y {count} times, and a conversion takes only one pair. If these are blocks of different points side by side, set {setting} to {count}.</source>
      <translation>Die Kopfzeile nennt x und y {count}-mal, eine Umrechnung nimmt aber nur ein Paar. Wenn das Blöcke verschiedener Punkte nebeneinander sind, setzen Sie {setting} auf {count}.</translation>
    </message>
    <message>
      <source>The list stands in {count} blocks side by side, which are read as one. If each line is a single row, set {setting} to 1.</source>
      <translation>Die Liste steht in {count} Blöcken nebeneinander, die als einer gelesen werden. Wenn jede Zeile ein einziger Datensatz ist, setzen Sie {setting} auf 1.</translation>
    </message>
    <message>
      <source>The table's {columns} columns do not fall into {count} blocks. Check {setting}.</source>
      <translation>Die {columns} Spalten der Tabelle lassen sich nicht in {count} Blöcke teilen. Prüfen Sie {setting}.</translation>
    </message>
    <message>
      <source>a cell is missing, and spaces do not show which</source>
      <translation>eine Zelle fehlt, und die Leerzeichen zeigen nicht, welche</translation>
    </message>
    <message>
      <source>Column {column} holds only dashes, and is read as minus signs. If it is not, give it a name.</source>
      <translation>Spalte {column} enthält nur Striche; sie gelten als Minuszeichen. Sind es keine, geben Sie der Spalte einen Namen.</translation>
    </message>
    <message>
      <source>The signs may belong to the numbers before or after them. Give the file a header that names x and y.</source>
      <translation>Die Vorzeichen können zu den Zahlen davor oder danach gehören. Geben Sie der Datei eine Kopfzeile, die x und y nennt.</translation>
    </message>
    <message>
      <source>Column {column} may hold the sign of a coordinate, and is not used. If it does, name it ± and write + and − in it.</source>
      <translation>Spalte {column} enthält vielleicht das Vorzeichen einer Koordinate und wird nicht verwendet. Wenn ja, nennen Sie sie ± und schreiben Sie + und − hinein.</translation>
    </message>
    <message>
      <source>the sign “{sign}” does not suit the number “{number}”</source>
      <translation>das Vorzeichen „{sign}“ passt nicht zur Zahl „{number}“</translation>
    </message>
    <message>
      <source>Some columns look like degrees, minutes and seconds, but it is not clear which. If they are, give the file a header that calls them deg, min and sec.</source>
      <translation>Einige Spalten sehen aus wie Grad, Minuten und Sekunden, aber es ist nicht klar, welche. Wenn sie es sind, geben Sie der Datei eine Kopfzeile, die sie Grad, Min und Sek nennt.</translation>
    </message>
    <message>
      <source>The columns {columns} hold the parts of an angle. The new field {name} has them together.</source>
      <translation>Die Spalten {columns} enthalten die Teile eines Winkels. Im neuen Feld {name} stehen sie zusammen.</translation>
    </message>
    <message>
      <source>Worksheet: {name} (of: {names}).</source>
      <translation>Tabellenblatt: {name} (von: {names}).</translation>
    </message>
    <message>
      <source>Other worksheets hold tables too: {names}. To read one, set {setting}.</source>
      <translation>Auch andere Arbeitsblätter enthalten Tabellen: {names}. Um eines zu lesen, setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>There is no worksheet “{name}”, only: {names}</source>
      <translation>Es gibt kein Tabellenblatt „{name}“, nur: {names}</translation>
    </message>
    <message>
      <source>a total, not a point</source>
      <translation>eine Summe, kein Punkt</translation>
    </message>
    <message>
      <source>{count} cells, but the table has {width} columns</source>
      <translation>{count} Zellen, die Tabelle hat aber {width} Spalten</translation>
    </message>
    <message>
      <source>the numbers of the columns, not a point</source>
      <translation>die Nummern der Spalten, kein Punkt</translation>
    </message>
    <message>
      <source>it stands above the header; set {setting}</source>
      <translation>sie steht über der Kopfzeile; setzen Sie {setting}</translation>
    </message>
    <message>
      <source>Line {line} starts a table with other columns. Put it in a file of its own.</source>
      <translation>Zeile {line} beginnt eine Tabelle mit anderen Spalten. Legen Sie sie in eine eigene Datei.</translation>
    </message>
    <message>
      <source>commented out</source>
      <translation>auskommentiert</translation>
    </message>
    <message>
      <source>Line {line} has a cell of more than {limit} characters. Check that the file is a list of points.</source>
      <translation>Zeile {line} hat eine Zelle mit mehr als {limit} Zeichen. Prüfen Sie, ob die Datei eine Liste von Punkten ist.</translation>
    </message>
    <message>
      <source>Line {line} has more than {limit} columns. Check that the file is a list of points.</source>
      <translation>Zeile {line} hat mehr als {limit} Spalten. Prüfen Sie, ob die Datei eine Liste von Punkten ist.</translation>
    </message>
    <message>
      <source>Encoding: {encoding}. Separator: {separator}.</source>
      <translation>Kodierung: {encoding}. Trennzeichen: {separator}.</translation>
    </message>
    <message>
      <source>A single space may group digits or separate columns. If the columns are wrong, set {setting}.</source>
      <translation>Ein einzelnes Leerzeichen kann Ziffern gliedern oder Spalten trennen. Sind die Spalten falsch, setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>Line {line} opens a quotation that is never closed. If the mark means ditto, write the word.</source>
      <translation>Zeile {line} öffnet ein Anführungszeichen, das nie geschlossen wird. Wenn es ein Wiederholungszeichen ist, schreiben Sie das Wort aus.</translation>
    </message>
    <message>
      <source>Line {line} is longer than {limit} characters. Check that the file is a list of points.</source>
      <translation>Zeile {line} ist länger als {limit} Zeichen. Prüfen Sie, ob die Datei eine Liste von Punkten ist.</translation>
    </message>
    <message>
      <source>Line {line} holds binary data, so this is no text table. Save the list as CSV, XLSX or ODS.</source>
      <translation>Zeile {line} enthält Binärdaten, das ist also keine Texttabelle. Speichern Sie die Liste als CSV, XLSX oder ODS.</translation>
    </message>
    <message>
      <source>The file's letters are not stored as {encoding}. Set {setting} to another choice.</source>
      <translation>Die Buchstaben der Datei sind nicht als {encoding} gespeichert. Wählen Sie für {setting} etwas anderes.</translation>
    </message>
    <message>
      <source>The web page's table {name} is read (of: {names}).</source>
      <translation>Gelesen wird die Tabelle {name} der Webseite (von: {names}).</translation>
    </message>
    <message>
      <source>The web page is larger than 100 MB. Save its table as CSV.</source>
      <translation>Die Webseite ist größer als 100 MB. Speichern Sie ihre Tabelle als CSV.</translation>
    </message>
    <message>
      <source>The web page {path} holds no table. Copy the list into a text file, and read that.</source>
      <translation>Die Webseite {path} enthält keine Tabelle. Kopieren Sie die Liste in eine Textdatei, und lesen Sie diese.</translation>
    </message>
    <message>
      <source>{name} must lie between {low} and {high}.</source>
      <translation>{name} muss zwischen {low} und {high} liegen.</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>Type x; y, or latitude; longitude, or a sheet name.</source>
      <translation>Geben Sie x; y ein, Breite; Länge oder eine Blattbezeichnung.</translation>
    </message>
    <message>
      <source>This looks like the number of a topographic sheet. Choose its series first.</source>
      <translation>Das sieht nach der Nummer eines topographischen Blatts aus. Wählen Sie zuerst sein Kartenwerk.</translation>
    </message>
    <message>
      <source>not a number</source>
      <translation>keine Zahl</translation>
    </message>
    <message>
      <source>write both values with the same decimal mark</source>
      <translation>schreiben Sie beide Werte mit demselben Dezimalzeichen</translation>
    </message>
    <message>
      <source>This looks like a sheet's name. Choose its system and its series first.</source>
      <translation>Das sieht wie ein Blattname aus. Wählen Sie zuerst sein System und sein Kartenwerk.</translation>
    </message>
    <message>
      <source>out of range, or without a unique answer</source>
      <translation>außerhalb des Wertebereichs oder ohne eindeutige Lösung</translation>
    </message>
    <message>
      <source>That is no place that we can read. Type the latitude and then the longitude, as in 48.90; 9.14.</source>
      <translation>Diesen Ort können wir nicht lesen. Geben Sie die Breite und dann die Länge ein, etwa 48,90; 9,14.</translation>
    </message>
    <message>
      <source>Read as x = {x}, y = {y}.</source>
      <translation>Gelesen als x = {x}, y = {y}.</translation>
    </message>
    <message>
      <source>This can be read in several ways. Put a semicolon between the two values.</source>
      <translation>Das lässt sich auf mehrere Arten lesen. Setzen Sie ein Semikolon zwischen die beiden Werte.</translation>
    </message>
    <message>
      <source>“{crs}” is no projected CRS of the EPSG database</source>
      <translation>„{crs}“ ist kein projiziertes KBS der EPSG-Datenbank</translation>
    </message>
    <message>
      <source>Gauss, Prussia (Q = 52°40′)</source>
      <translation>Gauß, Preußen (Q = 52°40′)</translation>
    </message>
    <message>
      <source>Marek, as Jordan cites it (Q = 46°36′)</source>
      <translation>Marek, nach Jordans Angabe (Q = 46°36′)</translation>
    </message>
    <message>
      <source>Switzerland (P = 46°57′8.66″)</source>
      <translation>Schweiz (P = 46°57′8,66″)</translation>
    </message>
    <message>
      <source>Netherlands (P = 52°9′22.178″)</source>
      <translation>Niederlande (P = 52°9′22,178″)</translation>
    </message>
    <message>
      <source>Křovák (P = 49°30′)</source>
      <translation>Křovák (P = 49°30′)</translation>
    </message>
    <message>
      <source>Hungary, EOV (P = 47°10′)</source>
      <translation>Ungarn, EOV (P = 47°10′)</translation>
    </message>
    <message>
      <source>Hungary, old sphere (Q = 46°30′)</source>
      <translation>Ungarn, alte Kugel (Q = 46°30′)</translation>
    </message>
    <message>
      <source>the normal latitude must lie between the poles</source>
      <translation>die Normalbreite muss zwischen den Polen liegen</translation>
    </message>
    <message>
      <source>the origin or the axis azimuth is out of range</source>
      <translation>der Nullpunkt oder das Achsazimut liegt außerhalb des Wertebereichs</translation>
    </message>
    <message>
      <source>Soldner</source>
      <translation>Soldner</translation>
    </message>
    <message>
      <source>Transverse axis</source>
      <translation>Querachsig</translation>
    </message>
    <message>
      <source>Schreiber's double projection</source>
      <translation>Schreibers Doppelprojektion</translation>
    </message>
    <message>
      <source>the projection must be one of: {keys}</source>
      <translation>die Abbildung muss eine von diesen sein: {keys}</translation>
    </message>
    <message>
      <source>Schreiber's projection takes no axis azimuth and is conformal already</source>
      <translation>Schreibers Abbildung kennt kein Achsazimut und ist bereits konform</translation>
    </message>
    <message>
      <source>This sheet shows the first {shown} of {count} converted rows; its limit is {limit}. As in the old tables, 10 is added to a negative logarithm.</source>
      <translation>Dieses Rechenblatt zeigt die ersten {shown} von {count} umgerechneten Zeilen, höchstens {limit}. Wie in den alten Tafeln ist ein negativer Logarithmus um 10 erhöht.</translation>
    </message>
    <message>
      <source>Constants</source>
      <translation>Konstanten</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>Gegeben</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Streng</translation>
    </message>
    <message>
      <source>Distance from the exact result: {distance}</source>
      <translation>Abstand vom strengen Ergebnis: {distance}</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Glied</translation>
    </message>
    <message>
      <source>A residual leads from where the fit puts a point to where it is today. “Left out” is the miss at a point when the fit is made without it, which tells you better what to expect at other points.</source>
      <translation>Eine Restklaffung führt von der eingepassten Lage eines Punktes zu seiner heutigen. „Ausgelassen“ ist die Abweichung an einem Punkt, wenn ohne ihn eingepasst wird. Sie zeigt besser, was an anderen Punkten zu erwarten ist.</translation>
    </message>
    <message>
      <source>Residual (m)</source>
      <translation>Restklaffung (m)</translation>
    </message>
    <message>
      <source>Left out (m)</source>
      <translation>Ausgelassen (m)</translation>
    </message>
    <message>
      <source>Control-point fit</source>
      <translation>Einpassung auf Passpunkte</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>RMS of the residuals (m)</source>
      <translation>Quadratisches Mittel der Restklaffungen (m)</translation>
    </message>
    <message>
      <source>Control points used</source>
      <translation>Verwendete Passpunkte</translation>
    </message>
    <message>
      <source>Shift of the origin, north and east</source>
      <translation>Verschiebung des Nullpunkts nach Nord und Ost</translation>
    </message>
    <message>
      <source>Rotation, clockwise</source>
      <translation>Drehung, rechtsläufig</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <source>Typical miss at the control points (RMS)</source>
      <translation>Typische Abweichung an den Passpunkten (RMS)</translation>
    </message>
    <message>
      <source>To expect at other points (leave-one-out RMS)</source>
      <translation>An anderen Punkten zu erwarten (RMS der Auslassfehler)</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>The models compared</source>
      <translation>Die Modelle im Vergleich</translation>
    </message>
    <message>
      <source>residual</source>
      <translation>Restklaffung</translation>
    </message>
    <message>
      <source>on the ground</source>
      <translation>in der Natur</translation>
    </message>
    <message>
      <source>Matrix</source>
      <translation>Matrix</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Restklaffungen</translation>
    </message>
    <message>
      <source>Pictures on the map: {placed} of {count}.</source>
      <translation>Bilder auf der Karte: {placed} von {count}.</translation>
    </message>
    <message>
      <source>Scans in {folder}</source>
      <translation>Scans in {folder}</translation>
    </message>
    <message>
      <source>To go through the others, open “Scans” in the panel and press “Add a folder of scans”.</source>
      <translation>Um die übrigen durchzugehen, öffnen Sie im Bedienfeld „Scans“ und drücken Sie „Ordner mit Scans hinzufügen“.</translation>
    </message>
    <message>
      <source>Each scan is shown with its four corners enlarged. The crosses should lie on the innermost line round the map, and the blue one at its north-west corner. The refused pictures come first.</source>
      <translation>Jeder Scan ist mit seinen vier vergrößerten Ecken zu sehen. Die Kreuze sollen auf der innersten Linie um die Karte liegen, das blaue an ihrer Nordwestecke. Die abgelehnten Bilder stehen vorn.</translation>
    </message>
    <message>
      <source>You confirmed its corners.</source>
      <translation>Sie haben seine Ecken bestätigt.</translation>
    </message>
    <message>
      <source>Picture of the corners</source>
      <translation>Bild der Ecken</translation>
    </message>
    <message>
      <source>Not placed.</source>
      <translation>Nicht eingepasst.</translation>
    </message>
    <message>
      <source>Sheet {name} is on the map.</source>
      <translation>Blatt {name} liegt auf der Karte.</translation>
    </message>
    <message>
      <source>Settings and log</source>
      <translation>Einstellungen und Protokoll</translation>
    </message>
    <message>
      <source>The scan must have whole numbers of up to 16 bits for its pixels.</source>
      <translation>Die Pixel des Scans müssen ganze Zahlen mit höchstens 16 Bit sein.</translation>
    </message>
    <message>
      <source>The scan's colours are stored in a way that cannot be read, such as Lab. Save it as RGB or grey.</source>
      <translation>Die Farben des Scans sind in einer Form gespeichert, die sich nicht lesen lässt, etwa Lab. Speichern Sie ihn als RGB oder in Graustufen.</translation>
    </message>
    <message>
      <source>it is {found} times as wide as high, and the sheet should be {expected} times</source>
      <translation>der Rahmen ist {found}-mal so breit wie hoch, das Blatt sollte es {expected}-mal sein</translation>
    </message>
    <message>
      <source>its opposite sides differ too much in length</source>
      <translation>gegenüberliegende Seiten sind zu ungleich lang</translation>
    </message>
    <message>
      <source>“{text}” is not four corners. Write column,row of the NW, NE, SE and SW corner, with decimal points, and join them by semicolons.</source>
      <translation>„{text}“ sind keine vier Ecken. Schreiben Sie Spalte,Zeile der NW-, NO-, SO- und SW-Ecke, mit Dezimalpunkt und durch Semikolon getrennt.</translation>
    </message>
    <message>
      <source>a corner lies outside the scan of {width} × {height} pixels</source>
      <translation>eine Ecke liegt außerhalb des Scans von {width} × {height} Pixeln</translation>
    </message>
    <message>
      <source>they must go clockwise round a rectangle: NW, NE, SE, SW</source>
      <translation>sie müssen im Uhrzeigersinn um ein Rechteck laufen: NW, NO, SO, SW</translation>
    </message>
    <message>
      <source>the scan has an EXIF rotation; give the corners in its stored pixels, as QGIS shows them</source>
      <translation>der Scan hat eine EXIF-Drehung; geben Sie die Ecken in seinen gespeicherten Pixeln an, wie QGIS sie zeigt</translation>
    </message>
    <message>
      <source>By the scan's resolution its frame is {centimetres} cm wide, half as wide as the sheet. If it shows only a quarter, it would be placed twice too large: place it by points on it instead.</source>
      <translation>Nach der Auflösung des Scans ist sein Rahmen {centimetres} cm breit, halb so breit wie das Blatt. Zeigt er nur ein Viertel, würde er doppelt zu groß: Passen Sie ihn dann über Punkte darauf ein.</translation>
    </message>
    <message>
      <source>Give the corners yourself: click them under “Scans” in the panel, or set {setting}.</source>
      <translation>Geben Sie die Ecken selbst an: Klicken Sie sie im Bedienfeld unter „Scans“ an, oder setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>No outline on the scan is clearly the map's frame.</source>
      <translation>Kein Umriss auf dem Scan ist eindeutig der Kartenrahmen.</translation>
    </message>
    <message>
      <source>Several lines on the scan could be the map's frame.</source>
      <translation>Mehrere Linien auf dem Scan könnten der Kartenrahmen sein.</translation>
    </message>
    <message>
      <source>One side of the frame is too broken or too faint to take its corners from.</source>
      <translation>Eine Seite des Rahmens ist zu lückenhaft oder zu blass, um ihre Ecken zu bestimmen.</translation>
    </message>
    <message>
      <source>No frame was found on the scan.</source>
      <translation>Auf dem Scan wurde kein Rahmen gefunden.</translation>
    </message>
    <message>
      <source>The frame that was found does not fit this sheet: {cause}.</source>
      <translation>Der gefundene Rahmen passt nicht zu diesem Blatt: {cause}.</translation>
    </message>
    <message>
      <source>The only outline on the scan seems to be the edge of the paper, not a frame.</source>
      <translation>Der einzige Umriss auf dem Scan scheint der Papierrand zu sein und kein Rahmen.</translation>
    </message>
    <message>
      <source>The best guess, which you must check, is {corners}.</source>
      <translation>Die beste Vermutung, die Sie prüfen müssen, ist {corners}.</translation>
    </message>
    <message>
      <source>The scan's EXIF orientation mirrors it. Save it upright with an image editor first.</source>
      <translation>Die EXIF-Ausrichtung spiegelt den Scan. Speichern Sie ihn zuerst mit einem Bildprogramm aufrecht.</translation>
    </message>
    <message>
      <source>the file is damaged or cut off, so parts of the map would be missing or out of place. Fetch it again. If it looks whole in a picture viewer, save it there as PNG or TIFF.</source>
      <translation>die Datei ist beschädigt oder abgeschnitten, sodass Teile der Karte fehlen oder verschoben wären. Beschaffen Sie sie neu. Wenn sie in einem Bildbetrachter vollständig aussieht, speichern Sie sie dort als PNG oder TIFF.</translation>
    </message>
    <message>
      <source>This file has {count} pages, and only the first is used. To place another, save it as a file of its own.</source>
      <translation>Diese Datei hat {count} Seiten, und nur die erste wird verwendet. Um eine andere zu platzieren, speichern Sie sie als eigene Datei.</translation>
    </message>
    <message>
      <source>The scan has {width} × {height} pixels. A sheet may have {least} to {most} on a side, and {limit} million in all.</source>
      <translation>Der Scan hat {width} × {height} Pixel. Ein Blatt darf {least} bis {most} je Seite haben und {limit} Millionen insgesamt.</translation>
    </message>
    <message>
      <source>it holds no picture</source>
      <translation>sie enthält kein Bild</translation>
    </message>
    <message>
      <source>Point {name} lies {distance} from where the others put it. Check its place, and its x and y.</source>
      <translation>Punkt {name} liegt {distance} von dort, wohin die anderen ihn setzen. Prüfen Sie seine Stelle und sein x und y.</translation>
    </message>
    <message>
      <source>The plan is turned and scaled to meet its {count} points, and misses them by {distance}.</source>
      <translation>Der Plan ist auf seine {count} Punkte gedreht und skaliert und verfehlt sie um {distance}.</translation>
    </message>
    <message>
      <source>The three points do not agree. One is in the wrong place, or has another's x and y.</source>
      <translation>Die drei Punkte passen nicht zusammen. Einer liegt an der falschen Stelle oder hat x und y eines anderen.</translation>
    </message>
    <message>
      <source>Two points always fit, so nothing checks them. Add a third, off their line.</source>
      <translation>Zwei Punkte passen immer; nichts prüft sie also. Fügen Sie einen dritten abseits ihrer Linie hinzu.</translation>
    </message>
    <message>
      <source>The plan is stretched unevenly to meet its {count} points, and misses them by {distance}.</source>
      <translation>Der Plan ist ungleichmäßig auf seine {count} Punkte gedehnt und verfehlt sie um {distance}.</translation>
    </message>
    <message>
      <source>it takes from 2 to {most} points, joined by semicolons</source>
      <translation>es braucht 2 bis {most} Punkte, mit Semikolons verbunden</translation>
    </message>
    <message>
      <source>these points would mirror the plan. Check whether x and y are exchanged, or two of the points; or whether the scan shows the plan from behind</source>
      <translation>diese Punkte würden den Plan spiegeln. Prüfen Sie, ob x und y oder zwei der Punkte vertauscht sind oder ob der Scan den Plan von hinten zeigt</translation>
    </message>
    <message>
      <source>The points lie close together, so the rest of the plan may be far off. Add one far from them.</source>
      <translation>Die Punkte liegen dicht beisammen; der Rest des Plans kann daher weit abweichen. Fügen Sie einen weit entfernten hinzu.</translation>
    </message>
    <message>
      <source>point {number}, “{text}”, is not column,row,x,y with decimal points</source>
      <translation>Punkt {number}, „{text}“, ist nicht Spalte,Zeile,x,y mit Dezimalpunkten</translation>
    </message>
    <message>
      <source>point {name} lies outside the scan of {width} × {height} pixels</source>
      <translation>Punkt {name} liegt außerhalb des Scans von {width} × {height} Pixeln</translation>
    </message>
    <message>
      <source>the points {one} and {other} coincide on the scan; remove one</source>
      <translation>die Punkte {one} und {other} fallen auf dem Scan zusammen; entfernen Sie einen</translation>
    </message>
    <message>
      <source>the points {one} and {other} have the same x and y; remove one</source>
      <translation>die Punkte {one} und {other} haben dasselbe x und y; entfernen Sie einen</translation>
    </message>
    <message>
      <source>A sheet cannot be drawn in {crs}. Choose a CRS that covers its region.</source>
      <translation>Ein Blatt lässt sich in {crs} nicht darstellen. Wählen Sie ein KBS, das sein Gebiet abdeckt.</translation>
    </message>
    <message>
      <source>Parts of the placed sheet may be up to {pixels} pixels from their exact place.</source>
      <translation>Teile des eingepassten Blattes können bis zu {pixels} Pixel von ihrer genauen Lage abweichen.</translation>
    </message>
    <message>
      <source>The meridians at this sheet's edges should draw together, but its frame is nearly a rectangle. If it is a sea chart in Mercator's projection, its middle is misplaced: give its edges in that projection.</source>
      <translation>Die Meridiane an den Rändern dieses Blatts müssten zusammenlaufen, doch sein Rahmen ist fast ein Rechteck. Ist es eine Seekarte in Mercators Projektion, so liegt seine Mitte falsch: Geben Sie seine Ränder in dieser Projektion an.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <source>Header line</source>
      <translation>Kopfzeile</translation>
    </message>
    <message>
      <source>Worksheet</source>
      <translation>Tabellenblatt</translation>
    </message>
    <message>
      <source>Blocks side by side</source>
      <translation>Blöcke nebeneinander</translation>
    </message>
    <message>
      <source>Column x</source>
      <translation>Spalte x</translation>
    </message>
    <message>
      <source>Column y</source>
      <translation>Spalte y</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Unit of angles</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <source>Old longitudes from</source>
      <translation>Alte Längen von</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Richtungen</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Ort</translation>
    </message>
    <message>
      <source>Search radius</source>
      <translation>Suchradius</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Kartenwerk</translation>
    </message>
    <message>
      <source>Map sheet</source>
      <translation>Kartenblatt</translation>
    </message>
    <message>
      <source>Edges</source>
      <translation>Ränder</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Ecken</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>„{label}“</translation>
    </message>
    <message>
      <source>west</source>
      <translation>West</translation>
    </message>
    <message>
      <source>south</source>
      <translation>Süd</translation>
    </message>
    <message>
      <source>east</source>
      <translation>Ost</translation>
    </message>
    <message>
      <source>north</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>Its edges are {south} and {north}, and {west} and {east} from Greenwich, which is {ferro_west} and {ferro_east} from Ferro.</source>
      <translation>Seine Ränder sind {south} und {north} sowie {west} und {east} von Greenwich, das ist {ferro_west} und {ferro_east} von Ferro.</translation>
    </message>
    <message>
      <source>a sheet may span {degrees}° at most</source>
      <translation>ein Blatt darf höchstens {degrees}° umfassen</translation>
    </message>
    <message>
      <source>a sheet that reaches the pole has no four corners</source>
      <translation>ein Blatt, das den Pol erreicht, hat keine vier Ecken</translation>
    </message>
    <message>
      <source>“{text}” is not four values. Write those of the west, south, east and north edge, joined by semicolons, as in 10°;48°48′;10°10′;48°54′.</source>
      <translation>„{text}“ sind nicht vier Werte. Schreiben Sie die des West-, Süd-, Ost- und Nordrands, durch Semikolons getrennt, etwa 10°;48°48′;10°10′;48°54′.</translation>
    </message>
    <message>
      <source>the values must come in the order west, south, east, north. A longitude west of the meridian and a latitude south of the equator need a minus sign, or W and S.</source>
      <translation>die Werte müssen in der Folge West, Süd, Ost, Nord stehen. Eine Länge westlich des Meridians und eine Breite südlich des Äquators brauchen ein Minuszeichen oder W und S.</translation>
    </message>
    <message>
      <source>The file's name “{name}” holds several sheets of {series}.</source>
      <translation>Der Dateiname „{name}“ enthält mehrere Blätter von {series}.</translation>
    </message>
    <message>
      <source>The file's name “{name}” holds no sheet of {series}.</source>
      <translation>Der Dateiname „{name}“ enthält kein Blatt von {series}.</translation>
    </message>
    <message>
      <source>“{text}” is a quarter of the sheet {sheet}. The whole sheet is shown, because we do not know on which side each letter lies.</source>
      <translation>„{text}“ ist ein Viertel des Blattes {sheet}. Gezeigt wird das ganze Blatt, weil wir nicht wissen, auf welcher Seite welcher Buchstabe liegt.</translation>
    </message>
    <message>
      <source>the extent is far from {land} or would take more than {limit} sheets</source>
      <translation>die Ausdehnung liegt weit entfernt von {land} oder bräuchte mehr als {limit} Blätter</translation>
    </message>
    <message>
      <source>“{text}” is a quarter of the sheet {sheet}. We do not know on which side of the sheet each letter lies, so its scan cannot be placed by its name. Place it by the values at its corners, or with QGIS's Georeferencer.</source>
      <translation>„{text}“ ist ein Viertel des Blattes {sheet}. Wir wissen nicht, auf welcher Seite des Blattes welcher Buchstabe liegt; der Scan lässt sich daher nicht nach seinem Namen einpassen. Passen Sie ihn nach den Werten an seinen Ecken oder mit der Georeferenzierung von QGIS ein.</translation>
    </message>
    <message>
      <source>“{text}” is not a sheet name of {series}</source>
      <translation>„{text}“ ist kein Blattname von {series}</translation>
    </message>
    <message>
      <source>write it like {examples}</source>
      <translation>schreiben Sie ihn wie {examples}</translation>
    </message>
    <message>
      <source>its row or column lies far beyond the land</source>
      <translation>seine Schicht oder Spalte liegt weit außerhalb des Landes</translation>
    </message>
    <message>
      <source>{text} is no Roman numeral</source>
      <translation>{text} ist keine römische Zahl</translation>
    </message>
    <message>
      <source>rows and columns are counted from 1</source>
      <translation>Schichten und Spalten zählen ab 1</translation>
    </message>
    <message>
      <source>the sheets of a square are numbered from 1 to 20</source>
      <translation>die Blätter eines Quadrats sind von 1 bis 20 nummeriert</translation>
    </message>
    <message>
      <source>the first letter must be one of a–d, and the second one of e–i</source>
      <translation>der erste Buchstabe muss einer von a–d sein, der zweite einer von e–i</translation>
    </message>
    <message>
      <source>its sections are numbered from 1 to 4</source>
      <translation>seine Sektionen sind von 1 bis 4 nummeriert</translation>
    </message>
    <message>
      <source>we know no sheet with this number</source>
      <translation>wir kennen kein Blatt mit dieser Nummer</translation>
    </message>
    <message>
      <source>Column {column} is formatted as minutes and seconds, so it does not show what was typed. An angle in it is read as {taken}, but could be {other}. If that is wrong, give the column the format {code} and save again.</source>
      <translation>Spalte {column} ist als Minuten und Sekunden formatiert und zeigt daher nicht, was eingegeben wurde. Ein Winkel darin wird als {taken} gelesen, könnte aber {other} sein. Wenn das falsch ist, geben Sie der Spalte das Format {code} und speichern Sie erneut.</translation>
    </message>
    <message>
      <source>The spreadsheet has more than {limit} million cells. Save it as CSV.</source>
      <translation>Die Tabelle hat mehr als {limit} Millionen Zellen. Speichern Sie sie als CSV.</translation>
    </message>
    <message>
      <source>{path} is damaged or is no XLSX or ODS spreadsheet.</source>
      <translation>{path} ist beschädigt oder keine XLSX- oder ODS-Tabelle.</translation>
    </message>
    <message>
      <source>The spreadsheet unpacks to more than 200 MB. Save it as CSV.</source>
      <translation>Die Tabelle ist entpackt größer als 200 MB. Speichern Sie sie als CSV.</translation>
    </message>
    <message>
      <source>{path} is locked with a password. Save a copy without one.</source>
      <translation>{path} ist mit einem Kennwort geschützt. Speichern Sie eine Kopie ohne Kennwort.</translation>
    </message>
    <message>
      <source>Control points in the fit: {count}. Leave-one-out error (RMS): {error} m.</source>
      <translation>Passpunkte in der Einpassung: {count}. Auslassfehler (RMS): {error} m.</translation>
    </message>
    <message>
      <source>Control points in the fit: {count}.</source>
      <translation>Passpunkte in der Einpassung: {count}.</translation>
    </message>
    <message>
      <source>Tie to the map: {tie}. The manual has the evidence.</source>
      <translation>Anschluss an die Karte: {tie}. Die Belege stehen im Handbuch.</translation>
    </message>
    <message>
      <source>x north, y east</source>
      <translation>x nach Nord, y nach Ost</translation>
    </message>
    <message>
      <source>x south, y west</source>
      <translation>x nach Süd, y nach West</translation>
    </message>
    <message>
      <source>x north, y west</source>
      <translation>x nach Nord, y nach West</translation>
    </message>
    <message>
      <source>x east, y south</source>
      <translation>x nach Ost, y nach Süd</translation>
    </message>
    <message>
      <source>x south, y east</source>
      <translation>x nach Süd, y nach Ost</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <source>Similarity: shift, rotation and scale</source>
      <translation>Helmert: Verschiebung, Drehung und Maßstab</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Affin</translation>
    </message>
    <message>
      <source>Local: a similarity, then the survey's distortions</source>
      <translation>Lokal: Ähnlichkeit, dann die Spannungen der Vermessung</translation>
    </message>
    <message>
      <source>the fit mirrors or collapses the plane</source>
      <translation>die Einpassung spiegelt die Ebene oder lässt sie entarten</translation>
    </message>
    <message>
      <source>Flat grid with an origin of its own</source>
      <translation>Ebenes Gitter mit eigenem Nullpunkt</translation>
    </message>
    <message>
      <source>Points lie far outside the system's area. Check whether x and y are swapped, or the unit is wrong.</source>
      <translation>Punkte liegen weit außerhalb des Gebiets dieses Systems. Prüfen Sie, ob x und y vertauscht sind oder die Einheit falsch ist.</translation>
    </message>
    <message>
      <source>Points lie well outside the control points, and may be farther off than stated. Add control points near them.</source>
      <translation>Punkte liegen weit außerhalb der Passpunkte und können weiter abweichen als angegeben. Setzen Sie Passpunkte in ihrer Nähe.</translation>
    </message>
    <message>
      <source>gons from {meridian}</source>
      <translation>Gon ab {meridian}</translation>
    </message>
    <message>
      <source>This system file is for a list of latitudes and longitudes, which has no grid. Choose another.</source>
      <translation>Diese Systemdatei gilt für eine Liste von Breiten und Längen, die kein Gitter hat. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>the system was fitted with the other setting; change it back or fit again</source>
      <translation>das System wurde mit der anderen Einstellung eingepasst; stellen Sie sie zurück oder passen Sie neu ein</translation>
    </message>
    <message>
      <source>the list leaves {x} off x, and {y} off y</source>
      <translation>die Liste lässt bei x {x} und bei y {y} weg</translation>
    </message>
    <message>
      <source>degrees from {meridian}</source>
      <translation>Grad ab {meridian}</translation>
    </message>
    <message>
      <source>Within Germany the points may be 1 to 3 m off.</source>
      <translation>In Deutschland können die Punkte 1 bis 3 m abweichen.</translation>
    </message>
    <message>
      <source>The points may be 1 to 3 m off, if the survey's origin is right. We know it from one source only.</source>
      <translation>Die Punkte können 1 bis 3 m abweichen, sofern der Nullpunkt der Vermessung stimmt. Wir kennen ihn nur aus einer Quelle.</translation>
    </message>
    <message>
      <source>We have no surveyed check in this region. The points may be tens of metres off.</source>
      <translation>Für diese Gegend haben wir keine vermessene Kontrolle. Die Punkte können einige zehn Meter abweichen.</translation>
    </message>
    <message>
      <source>Within Germany the points may be 1 to 3 m off. East of it we have no surveyed check.</source>
      <translation>In Deutschland können die Punkte 1 bis 3 m abweichen. Östlich davon haben wir keine vermessene Kontrolle.</translation>
    </message>
    <message>
      <source>We know this survey's origin from one source only, and have not checked its north direction, so we cannot say how far off the points are.</source>
      <translation>Den Nullpunkt dieser Vermessung kennen wir nur aus einer Quelle, und ihre Nordrichtung haben wir nicht geprüft. Wie weit die Punkte abweichen, können wir daher nicht sagen.</translation>
    </message>
    <message>
      <source>Near Mannheim the points may be a few metres off. Farther away it may be more, as we have checked neither the survey's north direction nor its lengths.</source>
      <translation>Bei Mannheim können die Punkte einige Meter abweichen. Weiter entfernt kann es mehr sein, denn wir haben weder die Nordrichtung noch die Längen der Vermessung geprüft.</translation>
    </message>
    <message>
      <source>We have no surveyed check away from this survey's origin, so we cannot say how far off the points are.</source>
      <translation>Abseits des Nullpunkts dieser Vermessung haben wir keine vermessene Kontrolle. Wie weit die Punkte abweichen, können wir daher nicht sagen.</translation>
    </message>
    <message>
      <source>Near Vienna the points may be 30 m off. Farther away it may be more, as we have not checked the survey's north direction.</source>
      <translation>Bei Wien können die Punkte 30 m abweichen. Weiter entfernt kann es mehr sein, denn wir haben die Nordrichtung der Vermessung nicht geprüft.</translation>
    </message>
    <message>
      <source>We have no surveyed position of this survey's origin. A place 70 km from it was found about 60 m off.</source>
      <translation>Für den Nullpunkt dieser Vermessung haben wir keine vermessene Lage. Ein 70 km entfernter Ort wich um etwa 60 m ab.</translation>
    </message>
    <message>
      <source>The survey's own latitudes and longitudes are read on the datum that you chose. We cannot say how far off that puts the points.</source>
      <translation>Die eigenen Breiten und Längen der Vermessung werden auf dem von Ihnen gewählten Datum gelesen. Wie weit die Punkte dadurch abweichen, können wir nicht sagen.</translation>
    </message>
    <message>
      <source>If this modern grid is the right one, the points are as exact as the list.</source>
      <translation>Ist dieses moderne Gitter das richtige, so sind die Punkte so genau wie die Liste.</translation>
    </message>
    <message>
      <source>The points are as exact as the list.</source>
      <translation>Die Punkte sind so genau wie die Liste.</translation>
    </message>
    <message>
      <source>A click cannot tell their datum: we took WGS 84, and an older one would move them by some hundred metres.</source>
      <translation>Ein Klick verrät ihr Datum nicht: Wir haben WGS 84 genommen, und ein älteres verschöbe sie um einige hundert Meter.</translation>
    </message>
    <message>
      <source>We took WGS 84: an older datum would move them by some hundred metres, and another prime meridian by far more.</source>
      <translation>Wir haben WGS 84 genommen: Ein älteres Datum verschöbe sie um einige hundert Meter, ein anderer Nullmeridian um weit mehr.</translation>
    </message>
    <message>
      <source>A click cannot tell their datum, so the points may be some hundred metres off.</source>
      <translation>Ein Klick verrät ihr Datum nicht; die Punkte können daher einige hundert Meter abweichen.</translation>
    </message>
    <message>
      <source>The points are only as good as the origin and the datum that you gave.</source>
      <translation>Die Punkte sind nur so gut wie der Nullpunkt und das Datum, die Sie angegeben haben.</translation>
    </message>
    <message>
      <source>The points may be hundreds of metres off.</source>
      <translation>Die Punkte können Hunderte Meter abweichen.</translation>
    </message>
    <message>
      <source>The points may be about 15 m off.</source>
      <translation>Die Punkte können etwa 15 m abweichen.</translation>
    </message>
    <message>
      <source>The points may be about 30 m off.</source>
      <translation>Die Punkte können etwa 30 m abweichen.</translation>
    </message>
    <message>
      <source>The points may be tens of metres off, as we have no surveyed check in this region.</source>
      <translation>Die Punkte können Dutzende Meter abweichen, da wir in dieser Gegend keine vermessene Probe haben.</translation>
    </message>
    <message>
      <source>The points may be 60 m off or more, as we have no surveyed position of this survey's origin.</source>
      <translation>Die Punkte können 60 m oder mehr abweichen, da wir keine vermessene Lage des Nullpunkts haben.</translation>
    </message>
    <message>
      <source>We cannot say how far off the points are on the datum that you chose.</source>
      <translation>Wie weit die Punkte auf dem gewählten Datum abweichen, können wir nicht sagen.</translation>
    </message>
    <message>
      <source>Of its place on the map, the system file says: “{note}”.</source>
      <translation>Über die Lage auf der Karte sagt die Systemdatei: „{note}“.</translation>
    </message>
    <message>
      <source>These are coordinates of the system {system}, in {unit}.</source>
      <translation>Das sind Koordinaten des Systems {system}, Einheit {unit}.</translation>
    </message>
    <message>
      <source>It is fitted to {count} control points: expect other points among them to be about {distance} off.</source>
      <translation>Es ist auf {count} Passpunkte eingepasst: Andere Punkte dazwischen weichen voraussichtlich um etwa {distance} ab.</translation>
    </message>
    <message>
      <source>The system was not identified with certainty: it is {system}, in {unit}, only with leading digits that we added.</source>
      <translation>Das System wurde nicht sicher bestimmt: Es ist {system}, Einheit {unit}, nur mit führenden Ziffern, die wir ergänzt haben.</translation>
    </message>
    <message>
      <source>The system was not identified with certainty: the likeliest is {system}, in {unit}.</source>
      <translation>Das System wurde nicht sicher bestimmt: Am wahrscheinlichsten ist {system}, Einheit {unit}.</translation>
    </message>
    <message>
      <source>The results are coordinates of the system {system}, in {unit}.</source>
      <translation>Die Ergebnisse sind Koordinaten des Systems {system}, Einheit {unit}.</translation>
    </message>
    <message>
      <source>These are latitudes and longitudes, in {unit}.</source>
      <translation>Dies sind Breiten und Längen, in {unit}.</translation>
    </message>
    <message>
      <source>These are coordinates of a flat grid with an origin of its own, in {unit}.</source>
      <translation>Dies sind Koordinaten eines ebenen Gitters mit eigenem Nullpunkt, Einheit {unit}.</translation>
    </message>
    <message>
      <source>These are coordinates of the system {system}, in {unit}, with leading digits added.</source>
      <translation>Dies sind Koordinaten des Systems {system}, Einheit {unit}, mit ergänzten führenden Ziffern.</translation>
    </message>
    <message>
      <source>It was fitted with release 1.0.0, so in any CRS but that of its control points it can be 100 m or more off.</source>
      <translation>Es wurde mit Version 1.0.0 eingepasst und kann daher in jedem anderen KBS als dem seiner Passpunkte 100 m oder mehr abweichen.</translation>
    </message>
    <message>
      <source>The fit has no check yet, and the list may even be mirrored.</source>
      <translation>Die Einpassung ist noch ungeprüft, und die Liste kann sogar gespiegelt sein.</translation>
    </message>
    <message>
      <source>There are too few control points to check the fit, so we cannot say how far off the points are.</source>
      <translation>Es gibt zu wenige Passpunkte, um die Einpassung zu prüfen. Wie weit die Punkte abweichen, können wir daher nicht sagen.</translation>
    </message>
    <message>
      <source>QGIS knows no proper conversion to this CRS, which may add hundreds of metres.</source>
      <translation>QGIS kennt keine richtige Umrechnung in dieses KBS; dadurch können Hunderte Meter hinzukommen.</translation>
    </message>
    <message>
      <source>QGIS's conversion to this CRS was made for another region, which adds an unknown error.</source>
      <translation>QGIS rechnet mit Werten einer anderen Gegend in dieses KBS um, was einen unbekannten Fehler hinzufügt.</translation>
    </message>
    <message>
      <source>QGIS does not say how exact its conversion to this CRS is.</source>
      <translation>QGIS gibt nicht an, wie genau seine Umrechnung in dieses KBS ist.</translation>
    </message>
    <message>
      <source>QGIS's conversion to this CRS is good to {distance}.</source>
      <translation>QGIS rechnet auf {distance} genau in dieses KBS um.</translation>
    </message>
    <message>
      <source>⚠ {name} was left at its default: is that the system of your coordinates?</source>
      <translation>⚠ {name} steht noch auf der Vorgabe: Ist das das System Ihrer Koordinaten?</translation>
    </message>
    <message>
      <source>Compare the points with the map, or click one that you know.</source>
      <translation>Vergleichen Sie die Punkte mit der Karte, oder klicken Sie einen an, den Sie kennen.</translation>
    </message>
    <message>
      <source>Add control points to check and improve that.</source>
      <translation>Mit Passpunkten können Sie das prüfen und verbessern.</translation>
    </message>
    <message>
      <source>If they lie far off, give a place near one of them.</source>
      <translation>Liegen sie weit daneben, so geben Sie einen Ort nahe einem von ihnen an.</translation>
    </message>
    <message>
      <source>Fit it again to mend that.</source>
      <translation>Passen Sie es erneut ein, um das zu beheben.</translation>
    </message>
    <message>
      <source>Add a third control point, off the line of the two.</source>
      <translation>Setzen Sie einen dritten Passpunkt, abseits der Linie der beiden.</translation>
    </message>
    <message>
      <source>Add more control points round your area.</source>
      <translation>Setzen Sie weitere Passpunkte rund um Ihr Gebiet.</translation>
    </message>
    <message>
      <source>{x} was added to each x, and {y} to each y.</source>
      <translation>Zu jedem x wurde {x} addiert, und zu jedem y {y}.</translation>
    </message>
    <message>
      <source>Bare numbers in the column {column} are read in {unit}, as its name says.</source>
      <translation>Bloße Zahlen in der Spalte {column} werden in der Einheit {unit} gelesen, wie ihr Name es sagt.</translation>
    </message>
    <message>
      <source>Values in the column {column} name their own meridian, and count from it.</source>
      <translation>Werte in der Spalte {column} nennen ihren eigenen Meridian und zählen von ihm aus.</translation>
    </message>
    <message>
      <source>The column {column} names another unit, but is read in {unit}. If the name is right, change {setting}.</source>
      <translation>Die Spalte {column} nennt eine andere Einheit, wird aber in der Einheit {unit} gelesen. Stimmt der Name, ändern Sie {setting}.</translation>
    </message>
    <message>
      <source>The column {column} names another meridian, but is counted from {meridian}. If the name is right, change {setting}.</source>
      <translation>Die Spalte {column} nennt einen anderen Meridian, wird aber ab {meridian} gezählt. Stimmt der Name, ändern Sie {setting}.</translation>
    </message>
    <message>
      <source>The column {column} is counted from {meridian}, as its name says.</source>
      <translation>Die Spalte {column} wird ab {meridian} gezählt, wie ihr Name es sagt.</translation>
    </message>
    <message>
      <source>If they are gons, set {setting}.</source>
      <translation>Sind es Gon, setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>not an angle</source>
      <translation>kein Winkel</translation>
    </message>
    <message>
      <source>minutes or seconds over 59</source>
      <translation>Minuten oder Sekunden über 59</translation>
    </message>
    <message>
      <source>beyond the pole</source>
      <translation>jenseits des Pols</translation>
    </message>
    <message>
      <source>beyond ±360°</source>
      <translation>jenseits von ±360°</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>kein Wert</translation>
    </message>
    <message>
      <source>a longitude letter on a latitude</source>
      <translation>ein Längenbuchstabe an einer Breite</translation>
    </message>
    <message>
      <source>a latitude letter on a longitude</source>
      <translation>ein Breitenbuchstabe an einer Länge</translation>
    </message>
    <message>
      <source>sign and letter disagree</source>
      <translation>Vorzeichen und Buchstabe widersprechen sich</translation>
    </message>
    <message>
      <source>O may mean east or a zero</source>
      <translation>O kann Ost oder eine Null bedeuten</translation>
    </message>
    <message>
      <source>a quadrant bearing over 90°</source>
      <translation>ein Quadrantenwinkel über 90°</translation>
    </message>
    <message>
      <source>minutes over 59</source>
      <translation>Minuten über 59</translation>
    </message>
    <message>
      <source>seconds over 59</source>
      <translation>Sekunden über 59</translation>
    </message>
    <message>
      <source>a hemisphere letter on an azimuth</source>
      <translation>eine Himmelsrichtung an einem Azimut</translation>
    </message>
    <message>
      <source>s may mean seconds or south</source>
      <translation>s kann Sekunden oder Süd bedeuten</translation>
    </message>
    <message>
      <source>c or cc over 99</source>
      <translation>c oder cc über 99</translation>
    </message>
    <message>
      <source>The column {column} is read in {unit}, as its name says. If that is wrong, set {setting}.</source>
      <translation>Die Spalte {column} wird in der Einheit {unit} gelesen, wie ihr Name es sagt. Ist das falsch, setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>The name of the column {column} can mean several units. Which is it? Set {setting} to one of: {choices}.</source>
      <translation>Der Name der Spalte {column} kann mehrere Einheiten meinen. Welche ist es? Wählen Sie bei {setting} eine von diesen: {choices}.</translation>
    </message>
    <message>
      <source>Values in the column {column} name their own unit, and are read in it.</source>
      <translation>Werte in der Spalte {column} nennen ihre eigene Einheit und werden in ihr gelesen.</translation>
    </message>
    <message>
      <source>The klafter is taken to be Vienna's. Those of other lands differed.</source>
      <translation>Als Klafter gilt die Wiener. Die anderer Länder waren anders lang.</translation>
    </message>
    <message>
      <source>this unit differed from land to land; set {setting}</source>
      <translation>diese Einheit war von Land zu Land verschieden; setzen Sie {setting}</translation>
    </message>
    <message>
      <source>A Prussian rod is taken to have 12 feet, but surveyors often divided it into 10.</source>
      <translation>Die preußische Rute wird zu 12 Fuß gerechnet; Feldmesser teilten sie aber oft in 10.</translation>
    </message>
    <message>
      <source>Point (1,234.5)</source>
      <translation>Punkt (1,234.5)</translation>
    </message>
    <message>
      <source>Comma (1.234,5)</source>
      <translation>Komma (1.234,5)</translation>
    </message>
    <message>
      <source>In column {column}, {example} is ambiguous and is read as {value}. If that is wrong, set {setting}.</source>
      <translation>In Spalte {column} ist {example} mehrdeutig und wird als {value} gelesen. Ist das falsch, so setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>Column {column}: a star is read as the mark of a decadic complement, so {example} is {value}. If it only marks a remark, remove it from the file.</source>
      <translation>Spalte {column}: Ein Stern wird als Zeichen einer dekadischen Ergänzung gelesen, {example} ist also {value}. Wenn er nur auf eine Anmerkung verweist, entfernen Sie ihn aus der Datei.</translation>
    </message>
    <message>
      <source>the decimal mark is ambiguous; set {setting}</source>
      <translation>das Dezimalzeichen ist mehrdeutig; setzen Sie {setting}</translation>
    </message>
    <message>
      <source>not written with the chosen decimal mark</source>
      <translation>nicht mit dem gewählten Dezimalzeichen geschrieben</translation>
    </message>
    <message>
      <source>Column {column} mixes decimal points and decimal commas.</source>
      <translation>Spalte {column} mischt Dezimalpunkte und Dezimalkommas.</translation>
    </message>
    <message>
      <source>The decimal mark of column {column} is ambiguous: {example} may be a fraction or a number in the thousands, and other values use the other mark. Set {setting}.</source>
      <translation>Das Dezimalzeichen der Spalte {column} ist mehrdeutig: {example} kann ein Bruch oder eine Zahl in den Tausendern sein, und andere Werte verwenden das andere Zeichen. Setzen Sie {setting}.</translation>
    </message>
    <message>
      <source>yards</source>
      <translation>Yards</translation>
    </message>
    <message>
      <source>English rods</source>
      <translation>englische Ruten</translation>
    </message>
    <message>
      <source>English miles</source>
      <translation>englische Meilen</translation>
    </message>
    <message>
      <source>nautical miles</source>
      <translation>Seemeilen</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <source>Clarke's chains</source>
      <translation>Clarkes Chains</translation>
    </message>
    <message>
      <source>The work in {path} cannot be read, and was left as it is. Put back a copy of that file, or open your list again.</source>
      <translation>Die Arbeit in {path} lässt sich nicht lesen und wurde unverändert gelassen. Legen Sie eine Kopie dieser Datei zurück, oder öffnen Sie Ihre Liste erneut.</translation>
    </message>
    <message>
      <source>Unit (m)</source>
      <translation>Einheit (m)</translation>
    </message>
    <message>
      <source>Horizon factor</source>
      <translation>Horizontfaktor</translation>
    </message>
    <message>
      <source>This system file was fitted before, and no longer shows which datum it started from. A mere shift may therefore be some metres off. Fit the original system, or choose the similarity.</source>
      <translation>Diese Systemdatei wurde schon einmal eingepasst und lässt nicht mehr erkennen, von welchem Datum sie ausging. Eine bloße Verschiebung kann daher einige Meter danebenliegen. Passen Sie das ursprüngliche System ein, oder wählen Sie die Ähnlichkeitstransformation.</translation>
    </message>
    <message>
      <source>“{label}” ({name})</source>
      <translation>„{label}“ ({name})</translation>
    </message>
    <message>
      <source>The list does not tell where it lies. Set {near} to a place near one of its points, or set {system_file}.</source>
      <translation>Die Liste sagt nicht, wo sie liegt. Setzen Sie {near} auf einen Ort nahe einem ihrer Punkte, oder setzen Sie {system_file}.</translation>
    </message>
    <message>
      <source>Rows rejected: {count}; see the details.</source>
      <translation>Zurückgewiesene Zeilen: {count}; siehe die Einzelheiten.</translation>
    </message>
    <message>
      <source>{warning}; see the details.</source>
      <translation>{warning}; siehe die Einzelheiten.</translation>
    </message>
    <message>
      <source>Check that the points lie where you expect.</source>
      <translation>Prüfen Sie, ob die Punkte liegen, wo Sie sie erwarten.</translation>
    </message>
    <message>
      <source>{angle} from {meridian}</source>
      <translation>{angle} von {meridian}</translation>
    </message>
    <message>
      <source>System: {system}.</source>
      <translation>System: {system}.</translation>
    </message>
    <message>
      <source>Ellipsoid: {ellipsoid}.</source>
      <translation>Ellipsoid: {ellipsoid}.</translation>
    </message>
    <message>
      <source>No datum is known, so the result stays on {datum} and will not lie in its place on the map. Set {parameter} to place it.</source>
      <translation>Es ist kein Datum bekannt. Das Ergebnis bleibt daher auf {datum} und liegt auf der Karte nicht an seinem Platz. Setzen Sie {parameter}, um es zu verorten.</translation>
    </message>
    <message>
      <source>Latitudes and longitudes on {datum} are taken as they stand on another ellipsoid, {ellipsoid}.</source>
      <translation>Breiten und Längen in {datum} werden unverändert auf ein anderes Ellipsoid übernommen: {ellipsoid}.</translation>
    </message>
    <message>
      <source>A CRS has one datum shift for its whole area, so QGIS draws this one up to {metres} m from where the algorithms put the same points.</source>
      <translation>Ein KBS hat einen einzigen Datumsübergang für sein ganzes Gebiet. Daher zeichnet QGIS dieses bis zu {metres} m neben der Stelle, an die die Algorithmen dieselben Punkte legen.</translation>
    </message>
    <message>
      <source>A CRS cannot hold the local model: it is up to {metres} m from the exact conversion. Use it for display, and the algorithms for coordinates.</source>
      <translation>Ein KBS kann das lokale Modell nicht aufnehmen: Es liegt bis zu {metres} m neben der strengen Umrechnung. Nutzen Sie es zur Anzeige und die Algorithmen für Koordinaten.</translation>
    </message>
    <message>
      <source>The CRS was made for the area of this drawing or fit. There it stays within {metres} m of the exact conversion.</source>
      <translation>Das KBS wurde für das Gebiet dieser Zeichnung oder Einpassung erstellt. Dort weicht es höchstens {metres} m von der strengen Umrechnung ab.</translation>
    </message>
    <message>
      <source>Over the system's area the CRS stays within {metres} m of the exact conversion.</source>
      <translation>Im Gebiet des Systems weicht das KBS höchstens {metres} m von der strengen Umrechnung ab.</translation>
    </message>
    <message>
      <source>QGIS cannot express this system well as a CRS, which is up to {metres} m from the exact conversion. Use it for display, and the other tools for coordinates.</source>
      <translation>QGIS kann dieses System nicht gut als KBS ausdrücken; es weicht bis zu {metres} m von der strengen Umrechnung ab. Verwenden Sie es zur Anzeige und die anderen Werkzeuge für Koordinaten.</translation>
    </message>
    <message>
      <source>QGIS cannot express this system as a CRS. Convert the coordinates with the other tools instead.</source>
      <translation>QGIS kann dieses System nicht als KBS ausdrücken. Rechnen Sie die Koordinaten stattdessen mit den anderen Werkzeugen um.</translation>
    </message>
    <message>
      <source>Abscissa x ({unit})</source>
      <translation>Abszisse x ({unit})</translation>
    </message>
    <message>
      <source>Ordinate y ({unit})</source>
      <translation>Ordinate y ({unit})</translation>
    </message>
    <message>
      <source>Latitude in the old survey (°)</source>
      <translation>Breite der alten Vermessung (°)</translation>
    </message>
    <message>
      <source>Longitude in the old survey (° from {meridian})</source>
      <translation>Länge der alten Vermessung (° von {meridian})</translation>
    </message>
    <message>
      <source>Latitude in the old survey (° ′ ″)</source>
      <translation>Breite der alten Vermessung (° ′ ″)</translation>
    </message>
    <message>
      <source>Longitude in the old survey (° ′ ″ from {meridian})</source>
      <translation>Länge der alten Vermessung (° ′ ″ von {meridian})</translation>
    </message>
    <message>
      <source>Meridian convergence (°)</source>
      <translation>Meridiankonvergenz (°)</translation>
    </message>
    <message>
      <source>Scale along the main axis</source>
      <translation>Maßstab längs der Hauptachse</translation>
    </message>
    <message>
      <source>Map x ({x_direction}, CRS unit)</source>
      <translation>Karten-x ({x_direction}, Einheit des KBS)</translation>
    </message>
    <message>
      <source>Map y ({y_direction}, CRS unit)</source>
      <translation>Karten-y ({y_direction}, Einheit des KBS)</translation>
    </message>
    <message>
      <source>Distance from the exact result (m)</source>
      <translation>Abstand vom strengen Ergebnis (m)</translation>
    </message>
    <message>
      <source>Latitude of the end (°)</source>
      <translation>Breite des Endpunkts (°)</translation>
    </message>
    <message>
      <source>Longitude of the end (° from {meridian})</source>
      <translation>Länge des Endpunkts (° von {meridian})</translation>
    </message>
    <message>
      <source>Azimuth at the start ({angle})</source>
      <translation>Azimut im Anfangspunkt ({angle})</translation>
    </message>
    <message>
      <source>Onward azimuth at the end ({angle})</source>
      <translation>Fortlaufendes Azimut im Endpunkt ({angle})</translation>
    </message>
    <message>
      <source>Back azimuth ({angle})</source>
      <translation>Gegenazimut ({angle})</translation>
    </message>
    <message>
      <source>Geodesic length ({unit})</source>
      <translation>Geodätische Strecke ({unit})</translation>
    </message>
    <message>
      <source>Latitude on the sphere u (°)</source>
      <translation>Kugelbreite u (°)</translation>
    </message>
    <message>
      <source>Longitude on the sphere λ (°)</source>
      <translation>Kugellänge λ (°)</translation>
    </message>
    <message>
      <source>Scale m</source>
      <translation>Vergrößerungsverhältnis m</translation>
    </message>
    <message>
      <source>log m (7th decimal)</source>
      <translation>log m (7. Dezimale)</translation>
    </message>
    <message>
      <source>Azimuth factor k (″)</source>
      <translation>Azimutfaktor k (″)</translation>
    </message>
    <message>
      <source>u at the start (°)</source>
      <translation>u im Anfangspunkt (°)</translation>
    </message>
    <message>
      <source>u at the end (°)</source>
      <translation>u im Endpunkt (°)</translation>
    </message>
    <message>
      <source>Spherical azimuth at the start ({angle})</source>
      <translation>Sphärisches Azimut im Anfangspunkt ({angle})</translation>
    </message>
    <message>
      <source>Spherical azimuth at the end ({angle})</source>
      <translation>Sphärisches Azimut im Endpunkt ({angle})</translation>
    </message>
    <message>
      <source>Length on the sphere ({unit})</source>
      <translation>Strecke auf der Kugel ({unit})</translation>
    </message>
    <message>
      <source>Azimuth reduction at the start (″)</source>
      <translation>Azimutreduktion im Anfangspunkt (″)</translation>
    </message>
    <message>
      <source>Azimuth reduction at the end (″)</source>
      <translation>Azimutreduktion im Endpunkt (″)</translation>
    </message>
    <message>
      <source>Argument</source>
      <translation>Argument</translation>
    </message>
    <message>
      <source>Grid length ({unit})</source>
      <translation>Ebene Strecke ({unit})</translation>
    </message>
    <message>
      <source>Grid direction ({angle})</source>
      <translation>Ebener Richtungswinkel ({angle})</translation>
    </message>
    <message>
      <source>Direction of the geodesic at the start ({angle})</source>
      <translation>Ellipsoidischer Richtungswinkel im Anfangspunkt ({angle})</translation>
    </message>
    <message>
      <source>Onward direction at the end ({angle})</source>
      <translation>Fortlaufender Richtungswinkel im Endpunkt ({angle})</translation>
    </message>
    <message>
      <source>Distortion (ppm)</source>
      <translation>Verzerrung (ppm)</translation>
    </message>
    <message>
      <source>Residual in x ({unit})</source>
      <translation>Restklaffung in x ({unit})</translation>
    </message>
    <message>
      <source>Residual in y ({unit})</source>
      <translation>Restklaffung in y ({unit})</translation>
    </message>
    <message>
      <source>Leave-one-out error (m)</source>
      <translation>Auslassfehler (m)</translation>
    </message>
    <message>
      <source>Outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Schichte</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Nummer (Spalte)</translation>
    </message>
    <message>
      <source>Least abscissa ({unit})</source>
      <translation>Kleinste Abszisse ({unit})</translation>
    </message>
    <message>
      <source>Greatest abscissa ({unit})</source>
      <translation>Größte Abszisse ({unit})</translation>
    </message>
    <message>
      <source>Least ordinate ({unit})</source>
      <translation>Kleinste Ordinate ({unit})</translation>
    </message>
    <message>
      <source>Greatest ordinate ({unit})</source>
      <translation>Größte Ordinate ({unit})</translation>
    </message>
    <message>
      <source>West edge in the old survey (° from Greenwich)</source>
      <translation>Westrand in der alten Vermessung (° von Greenwich)</translation>
    </message>
    <message>
      <source>South edge in the old survey (°)</source>
      <translation>Südrand in der alten Vermessung (°)</translation>
    </message>
    <message>
      <source>East edge in the old survey (° from Greenwich)</source>
      <translation>Ostrand in der alten Vermessung (° von Greenwich)</translation>
    </message>
    <message>
      <source>North edge in the old survey (°)</source>
      <translation>Nordrand in der alten Vermessung (°)</translation>
    </message>
    <message>
      <source>South-west corner, map x</source>
      <translation>Südwestecke, Karte x</translation>
    </message>
    <message>
      <source>South-west corner, map y</source>
      <translation>Südwestecke, Karte y</translation>
    </message>
    <message>
      <source>South-east corner, map x</source>
      <translation>Südostecke, Karte x</translation>
    </message>
    <message>
      <source>South-east corner, map y</source>
      <translation>Südostecke, Karte y</translation>
    </message>
    <message>
      <source>North-east corner, map x</source>
      <translation>Nordostecke, Karte x</translation>
    </message>
    <message>
      <source>North-east corner, map y</source>
      <translation>Nordostecke, Karte y</translation>
    </message>
    <message>
      <source>North-west corner, map x</source>
      <translation>Nordwestecke, Karte x</translation>
    </message>
    <message>
      <source>North-west corner, map y</source>
      <translation>Nordwestecke, Karte y</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Key of the system</source>
      <translation>Schlüssel des Systems</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <source>Directions of x and y</source>
      <translation>Richtungen von x und y</translation>
    </message>
    <message>
      <source>Unit of x and y</source>
      <translation>Einheit von x und y</translation>
    </message>
    <message>
      <source>The columns are swapped</source>
      <translation>Die Spalten sind vertauscht</translation>
    </message>
    <message>
      <source>Miss (m)</source>
      <translation>Abstand (m)</translation>
    </message>
    <message>
      <source>Text of its system file</source>
      <translation>Text seiner Systemdatei</translation>
    </message>
    <message>
      <source>Column that holds its x</source>
      <translation>Spalte mit seinem x</translation>
    </message>
    <message>
      <source>Column that holds its y</source>
      <translation>Spalte mit seinem y</translation>
    </message>
    <message>
      <source>Line in the file</source>
      <translation>Zeile in der Datei</translation>
    </message>
    <message>
      <source>x as it was read ({unit})</source>
      <translation>x, wie gelesen ({unit})</translation>
    </message>
    <message>
      <source>y as it was read ({unit})</source>
      <translation>y, wie gelesen ({unit})</translation>
    </message>
    <message>
      <source>Used in the fit</source>
      <translation>In der Einpassung verwendet</translation>
    </message>
    <message>
      <source>Reason for rejection</source>
      <translation>Grund der Zurückweisung</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Placed or refused</source>
      <translation>Eingepasst oder abgelehnt</translation>
    </message>
    <message>
      <source>Corners on the scan (pixels)</source>
      <translation>Ecken auf dem Scan (Pixel)</translation>
    </message>
    <message>
      <source>The project has no CRS, so a click has no place on earth. Add a map to the project, or choose a CRS at the bottom right of the window.</source>
      <translation>Das Projekt hat kein KBS, ein Klick hat also keinen Ort auf der Erde. Fügen Sie dem Projekt eine Karte hinzu, oder wählen Sie unten rechts im Fenster ein KBS.</translation>
    </message>
    <message>
      <source>This place lies too far away for the system or for the map's CRS. Check the place and the system.</source>
      <translation>Dieser Ort liegt für das System oder das KBS der Karte zu weit entfernt. Prüfen Sie den Ort und das System.</translation>
    </message>
    <message>
      <source>Borders</source>
      <translation>Grenzen</translation>
    </message>
    <message>
      <source>This QGIS comes with no map. Add one of your own to the project, or type the place.</source>
      <translation>Dieses QGIS bringt keine Karte mit. Fügen Sie dem Projekt eine eigene hinzu, oder geben Sie den Ort ein.</translation>
    </message>
    <message>
      <source>The number {number} is an old one: today it is {name}.</source>
      <translation>Die Nummer {number} ist eine alte: Heute lautet sie {name}.</translation>
    </message>
    <message>
      <source>The number {number} has two readings. It is taken as today's, at {position}. As an old number it is today's {other}, at {other_position}. Set {place} to decide.</source>
      <translation>Die Nummer {number} hat zwei Lesarten. Sie gilt als heutige, bei {position}. Als alte Nummer ist es das heutige Blatt {other}, bei {other_position}. Setzen Sie {place}, um zu entscheiden.</translation>
    </message>
    <message>
      <source>The number {number} may be Prussia's old one, or that of another state. Set {place}, which decides; or choose the series with the old numbers.</source>
      <translation>Die Nummer {number} kann die alte preußische sein oder die eines anderen Staates. Setzen Sie {place}, was entscheidet; oder wählen Sie das Kartenwerk mit den alten Nummern.</translation>
    </message>
    <message>
      <source>As sheet {name} it would lie {distance} from the place that you gave, so it was not placed. Its number may be one that we do not know. If the sheet does lie there, enlarge {radius}.</source>
      <translation>Als Blatt {name} läge es {distance} vom angegebenen Ort; darum wurde es nicht eingepasst. Seine Nummer kann eine sein, die wir nicht kennen. Liegt das Blatt doch dort, vergrößern Sie {radius}.</translation>
    </message>
    <message>
      <source>The number {number} has two readings, and both lie within {radius}. Make that smaller.</source>
      <translation>Die Nummer {number} hat zwei Lesarten, und beide liegen innerhalb von {radius}. Verkleinern Sie den Wert.</translation>
    </message>
    <message>
      <source>No CRS was given for the corner values, so they are read as today's latitudes and longitudes. An old sheet may then lie some hundred metres off. Give the CRS of its survey if you know it.</source>
      <translation>Für die Eckwerte wurde kein KBS angegeben; sie werden daher als heutige Breiten und Längen gelesen. Ein altes Blatt kann dann einige hundert Meter daneben liegen. Geben Sie das KBS seiner Vermessung an, wenn Sie es kennen.</translation>
    </message>
    <message>
      <source>the CRS {crs} counts from a meridian of its own, which is not {meridian}. Choose a CRS that counts from Greenwich.</source>
      <translation>das KBS {crs} zählt von einem eigenen Meridian, und das ist nicht {meridian}. Wählen Sie ein KBS, das von Greenwich zählt.</translation>
    </message>
    <message>
      <source>these are coordinates of a grid, so no meridian applies. Write ° if they are meant as angles.</source>
      <translation>das sind Koordinaten eines Gitters, für die kein Meridian gilt. Schreiben Sie °, wenn Winkel gemeint sind.</translation>
    </message>
    <message>
      <source>Row {row}, {field}: {cause}</source>
      <translation>Zeile {row}, {field}: {cause}</translation>
    </message>
    <message>
      <source>Row {row}: {cause}</source>
      <translation>Zeile {row}: {cause}</translation>
    </message>
    <message>
      <source>not a finite number</source>
      <translation>keine endliche Zahl</translation>
    </message>
    <message>
      <source>{parameter}: the layer has no field “{name}”.</source>
      <translation>{parameter}: Der Layer hat kein Feld „{name}“.</translation>
    </message>
    <message>
      <source>A row such as 0;0 was placed, though it may only stand for a point that was not measured.</source>
      <translation>Eine Zeile wie 0;0 wurde auf die Karte gebracht, obwohl sie vielleicht nur für einen nicht gemessenen Punkt steht.</translation>
    </message>
    <message>
      <source>another zone than the system's; put such rows in a list of their own</source>
      <translation>eine andere Zone als die des Systems; nehmen Sie solche Zeilen in eine eigene Liste</translation>
    </message>
    <message>
      <source>{value} in both columns stands for a point that was not measured</source>
      <translation>{value} in beiden Spalten steht für einen nicht gemessenen Punkt</translation>
    </message>
    <message>
      <source>Rows converted: {converted}. Rows rejected: {rejected}.</source>
      <translation>Umgerechnete Zeilen: {converted}. Zurückgewiesene Zeilen: {rejected}.</translation>
    </message>
    <message>
      <source>cannot be transformed to the CRS of the result</source>
      <translation>lässt sich nicht in das KBS des Ergebnisses transformieren</translation>
    </message>
    <message>
      <source>All {total} rows were rejected. The commonest reason, in {count} of them: {reason}</source>
      <translation>Alle {total} Zeilen wurden zurückgewiesen. Der häufigste Grund, in {count} davon: {reason}</translation>
    </message>
    <message>
      <source>{warning} Rows affected: {count}. The first is row {row}.</source>
      <translation>{warning} Betroffene Zeilen: {count}. Die erste ist Zeile {row}.</translation>
    </message>
    <message>
      <source>The file names the CRS “{crs}”, but QGIS does not know it, or the numbers do not fit it.</source>
      <translation>Die Datei nennt das KBS „{crs}“, aber QGIS kennt es nicht, oder die Zahlen passen nicht dazu.</translation>
    </message>
    <message>
      <source>No known system fits, and there are too few points to solve for an origin: that takes at least {count} at different places. Add points, or set {setting} if their positions are only rough.</source>
      <translation>Kein bekanntes System passt, und für einen eigenen Nullpunkt sind es zu wenige Punkte: Dazu braucht es mindestens {count} an verschiedenen Orten. Ergänzen Sie Punkte oder setzen Sie {setting}, wenn ihre Lage nur ungefähr stimmt.</translation>
    </message>
    <message>
      <source>With latitude and longitude exchanged, this fits: {system}.</source>
      <translation>Mit vertauschter Breite und Länge passt Folgendes: {system}.</translation>
    </message>
    <message>
      <source>CRS of the file ({projection})</source>
      <translation>KBS der Datei ({projection})</translation>
    </message>
    <message>
      <source>the bare ellipsoid {name}</source>
      <translation>dem bloßen Ellipsoid {name}</translation>
    </message>
    <message>
      <source>The CRS rests on no geographic datum, or names a grid that is not installed. Choose another.</source>
      <translation>Das KBS beruht auf keinem geographischen Datum oder nennt ein Gitter, das nicht installiert ist. Wählen Sie ein anderes.</translation>
    </message>
    <message>
      <source>QGIS does not know the system's datum “{datum}”.</source>
      <translation>QGIS kennt das Datum „{datum}“ des Systems nicht.</translation>
    </message>
    <message>
      <source>The system's grid {grid} does not lie on its datum.</source>
      <translation>Das Gitter {grid} des Systems liegt nicht auf dessen Datum.</translation>
    </message>
    <message>
      <source>Today's latitude and longitude are in WGS 84: {doubt}</source>
      <translation>Die heutige Breite und Länge sind in WGS 84 angegeben: {doubt}</translation>
    </message>
    <message>
      <source>With the grid {grid}, which this QGIS lacks, that would be {metres} m where the grid applies. QGIS offers it when you add this datum under Project → Properties → Transformations.</source>
      <translation>Mit dem Gitter {grid}, das diesem QGIS fehlt, wären es {metres} m, wo das Gitter gilt. QGIS bietet es an, wenn Sie dieses Datum unter Projekt → Eigenschaften → Transformationen hinzufügen.</translation>
    </message>
    <message>
      <source>The project's datum transformation for {pair} does not apply here. To choose one, set it for {wanted}.</source>
      <translation>Die Datumstransformation des Projekts für {pair} gilt hier nicht. Um eine zu wählen, legen Sie sie für {wanted} fest.</translation>
    </message>
    <message>
      <source>No change of datum is needed, as the CRS is on {datum}.</source>
      <translation>Ein Datumswechsel ist nicht nötig, denn das KBS beruht auf {datum}.</translation>
    </message>
    <message>
      <source>The datum is changed by {operation} beyond its area, where its accuracy is unknown.</source>
      <translation>Das Datum wird mit {operation} außerhalb seines Gebiets gewechselt; dort ist die Genauigkeit unbekannt.</translation>
    </message>
    <message>
      <source>QGIS knows no proper conversion between {datum} and this CRS, so the points may be hundreds of metres off. Control points would mend that.</source>
      <translation>QGIS kennt keine richtige Umrechnung zwischen {datum} und diesem KBS, die Punkte können also Hunderte Meter abweichen. Passpunkte würden das beheben.</translation>
    </message>
    <message>
      <source>Points lie outside the region that QGIS's conversion was made for, so we cannot say how far off they are. Points affected: {count}.</source>
      <translation>Punkte liegen außerhalb des Gebiets, für das die Umrechnung von QGIS gemacht ist. Wie weit sie abweichen, können wir nicht sagen. Betroffene Punkte: {count}.</translation>
    </message>
    <message>
      <source>The datum is changed by {operation}, whose accuracy is unknown.</source>
      <translation>Das Datum wird mit {operation} gewechselt; die Genauigkeit ist unbekannt.</translation>
    </message>
    <message>
      <source>The datum is changed by {operation}, with an accuracy of {metres} m.</source>
      <translation>Das Datum wird mit {operation} gewechselt, mit einer Genauigkeit von {metres} m.</translation>
    </message>
    <message>
      <source>QGIS has only a rough conversion to this CRS, so the points may be {metres} m off.</source>
      <translation>QGIS hat nur eine grobe Umrechnung in dieses KBS, die Punkte können also {metres} m abweichen.</translation>
    </message>
    <message>
      <source>Rows of the list that could not be placed are left out: {count}.</source>
      <translation>Zeilen der Liste, die sich nicht verorten ließen und hier fehlen: {count}.</translation>
    </message>
    <message>
      <source>Your work cannot be saved in {path}. Check that the folder is there and may be written, that no other program holds the file, and that the disk is not full. Then try again, or choose another folder.</source>
      <translation>Ihre Arbeit lässt sich nicht in {path} speichern. Prüfen Sie, ob der Ordner vorhanden und beschreibbar ist, ob ein anderes Programm die Datei belegt und ob der Datenträger voll ist. Versuchen Sie es dann erneut, oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <source>This work was changed in another window, so your last changes here are not saved yet. Keep both, or go on with the other window's.</source>
      <translation>Diese Arbeit wurde in einem anderen Fenster geändert; Ihre letzten Änderungen hier sind deshalb noch nicht gespeichert. Behalten Sie beides, oder fahren Sie mit dem Stand des anderen Fensters fort.</translation>
    </message>
    <message>
      <source>The work of this project was kept in {path}, which is missing. If you moved it, open it with “Open a list”.</source>
      <translation>Die Arbeit dieses Projekts lag in {path}, doch diese Datei fehlt. Haben Sie sie verschoben, so öffnen Sie sie mit „Liste öffnen“.</translation>
    </message>
    <message>
      <source>These are the Georeferencer's points. Give them to “Fit a system to control points” in the Toolbox.</source>
      <translation>Das sind Punkte der Georeferenzierung. Verwenden Sie dafür die Einpassung auf Passpunkte in der Werkzeugkiste.</translation>
    </message>
    <message>
      <source>No point was taken, as one cannot be read. {fault}</source>
      <translation>Es wurde kein Punkt übernommen, weil einer nicht lesbar ist. {fault}</translation>
    </message>
    <message>
      <source>{name} (copy)</source>
      <translation>{name} (Kopie)</translation>
    </message>
    <message>
      <source>Control points</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <source>This file is too large for the panel. Use “Put a list on the map” in the Toolbox.</source>
      <translation>Diese Datei ist für das Bedienfeld zu groß. Verwenden Sie „Liste auf die Karte bringen“ in der Werkzeugkiste.</translation>
    </message>
    <message>
      <source>There is no file {path}. It may have been moved; open it from its new place.</source>
      <translation>Die Datei {path} gibt es nicht. Vielleicht wurde sie verschoben; öffnen Sie sie an ihrem neuen Ort.</translation>
    </message>
    <message>
      <source>Your control points lie {distance} from where {system} puts them, so that system was dropped. If you misclicked, move the point or undo.</source>
      <translation>Ihre Passpunkte liegen {distance} von dort, wohin {system} sie legt; dieses System wurde daher verworfen. Haben Sie sich verklickt, so verschieben Sie den Punkt oder machen Sie es rückgängig.</translation>
    </message>
    <message>
      <source>Point {name} lies too far away for this system. Remove it, or clear its tick.</source>
      <translation>Punkt {name} liegt für dieses System zu weit entfernt. Entfernen Sie ihn oder seinen Haken.</translation>
    </message>
    <message>
      <source>They are red in the table. Move them, or clear their ticks.</source>
      <translation>Sie sind in der Tabelle rot. Versetzen Sie sie, oder entfernen Sie ihre Haken.</translation>
    </message>
    <message>
      <source>Until there are more points, the model is: {model}.</source>
      <translation>Bis es mehr Punkte gibt, gilt das Modell: {model}.</translation>
    </message>
    <message>
      <source>No known system fits so far. A second point will put the list on the map.</source>
      <translation>Bisher passt kein bekanntes System. Ein zweiter Punkt bringt die Liste auf die Karte.</translation>
    </message>
    <message>
      <source>The names do not settle which columns hold x and y. Unless the place shows otherwise, {x} and {y} are taken.</source>
      <translation>Die Namen lassen offen, welche Spalten x und y enthalten. Zeigt der Ort nichts anderes, so gelten {x} und {y}.</translation>
    </message>
    <message>
      <source>Any survey system to map</source>
      <translation>Von beliebigem Koordinatensystem auf die Karte</translation>
    </message>
    <message>
      <source>List on the map</source>
      <translation>Liste auf der Karte</translation>
    </message>
    <message>
      <source>convert,transform,Soldner,transverse axis,Tübingen,Schreiber,ledger</source>
      <translation>umrechnen,umformen,transformieren,Soldner,querachsig,Tübingen,Schreiber,Koordinatenverzeichnis</translation>
    </message>
    <message>
      <source>Puts a list or a drawing in any survey system on the map.
Use it when you know the system, or have a system file. The columns for x and y are recognised by their names, unless you choose them.</source>
      <translation>Bringt eine Liste oder eine Zeichnung in einem beliebigen Vermessungssystem auf die Karte.
Verwenden Sie es, wenn Sie das System kennen oder eine Systemdatei haben. Die Spalten für x und y werden an ihren Namen erkannt, sofern Sie sie nicht wählen.</translation>
    </message>
    <message>
      <source>In the Tübingen system, x = 0 and y = 0 is the observatory, at the latitude 48°31′12.4″ and the corner of the sheets NO I 1 and SW I 1.</source>
      <translation>Im Tübinger System ist x = 0 und y = 0 die Sternwarte, in der Breite 48°31′12,4″ und an der Ecke der Flurkarten NO I 1 und SW I 1.</translation>
    </message>
    <message>
      <source>Fit a system to control points</source>
      <translation>System auf Passpunkte einpassen</translation>
    </message>
    <message>
      <source>fit,control points,Helmert,similarity,affine,least squares,residuals,georeference</source>
      <translation>einpassen,Passpunkte,Helmert,Ähnlichkeitstransformation,affin,Ausgleichung,Restklaffungen,georeferenzieren</translation>
    </message>
    <message>
      <source>Ties a survey system to today's map by points that are known in both, such as church towers.
Give points at their modern positions, with the list's x and y in two fields. Spread five or more round your area. Then give the system file to any other algorithm, or to the map panel.
For a site or a mine whose origin nobody knows, choose “Flat grid with an origin of its own”. Two points put it on the map, and three settle whether it is mirrored, and its unit.</source>
      <translation>Schließt ein Koordinatensystem über Punkte, die in beiden bekannt sind, etwa Kirchtürme, an die heutige Karte an.
Geben Sie Punkte in ihrer heutigen Lage an, mit x und y der Liste in zwei Feldern. Verteilen Sie fünf oder mehr rings um Ihr Gebiet. Die Systemdatei können Sie dann jedem anderen Algorithmus oder dem Kartenbedienfeld übergeben.
Für eine Baustelle oder Grube, deren Nullpunkt niemand kennt, wählen Sie „Ebenes Gitter mit eigenem Nullpunkt“. Zwei Punkte bringen es auf die Karte, und drei klären seine Einheit und ob es gespiegelt ist.</translation>
    </message>
    <message>
      <source>If every control point lies 12 m north of where the system puts it, the fit finds a shift of 12 m and leaves residuals of 0.</source>
      <translation>Liegt jeder Passpunkt 12 m nördlicher, als das System ihn legt, ergibt die Einpassung eine Verschiebung von 12 m und Restklaffungen von 0.</translation>
    </message>
    <message>
      <source>Control points at today's places</source>
      <translation>Passpunkte in heutiger Lage</translation>
    </message>
    <message>
      <source>Leave outliers out of the fit</source>
      <translation>Ausreißer nicht zur Einpassung verwenden</translation>
    </message>
    <message>
      <source>Save the fitted system as</source>
      <translation>Eingepasstes System speichern als</translation>
    </message>
    <message>
      <source>Report of the fit</source>
      <translation>Bericht der Einpassung</translation>
    </message>
    <message>
      <source>The system was not identified with certainty, and the control points lie {distance} from where it puts them. So it is not the list's system. Choose “{plane}” as {system}, without a system file.</source>
      <translation>Das System wurde nicht sicher bestimmt, und die Passpunkte liegen {distance} von dort, wohin es sie legt. Es ist also nicht das System der Liste. Wählen Sie „{plane}“ als {system}, ohne Systemdatei.</translation>
    </message>
    <message>
      <source>geometry</source>
      <translation>Geometrie</translation>
    </message>
    <message>
      <source>The system's earlier fit is replaced.</source>
      <translation>Die frühere Einpassung des Systems wird ersetzt.</translation>
    </message>
    <message>
      <source>The fit is made in the grid {grid}.</source>
      <translation>Die Einpassung erfolgt im Gitter {grid}.</translation>
    </message>
    <message>
      <source>The fit is tied to the control points' datum, {datum}.</source>
      <translation>Die Einpassung ist an das Datum der Passpunkte gebunden: {datum}.</translation>
    </message>
    <message>
      <source>Point {name}, in row {row}, is an outlier: it lies {distance} from where the others put it.</source>
      <translation>Punkt {name} in Zeile {row} ist ein Ausreißer: Er liegt {distance} von der Stelle, die die anderen ergeben.</translation>
    </message>
    <message>
      <source>To fit without the outliers, switch on {exclude_outliers}.</source>
      <translation>Um ohne die Ausreißer einzupassen, schalten Sie {exclude_outliers} ein.</translation>
    </message>
    <message>
      <source>switched off</source>
      <translation>abgeschaltet</translation>
    </message>
    <message>
      <source>Which system is this?</source>
      <translation>Welches System ist das?</translation>
    </message>
    <message>
      <source>identify,find,unknown,origin,system,guess,projection,CRS,Soldner</source>
      <translation>erkennen,finden,unbekannt,Nullpunkt,System,bestimmen,Projektion,KBS,Soldner</translation>
    </message>
    <message>
      <source>Finds the origin, axes and unit that a list of x and y is counted in.
Click roughly where the points belong: every survey system and modern grid is tried, also with swapped columns, other axes and other units, and with leading digits left off. Or leave the place empty and give points at their modern positions: then an unknown origin is solved for too. The system file goes to any other algorithm.</source>
      <translation>Findet Nullpunkt, Achsen und Einheit, in denen eine Liste von x und y gezählt ist.
Klicken Sie ungefähr dorthin, wo die Punkte liegen: Jedes Vermessungssystem und jedes moderne Gitter wird versucht, auch mit vertauschten Spalten, anderen Achsen und Einheiten und mit weggelassenen vorderen Ziffern. Oder lassen Sie den Ort leer und geben Sie Punkte an ihren heutigen Positionen an: Dann wird auch ein unbekannter Nullpunkt bestimmt. Die Systemdatei passt zu jedem anderen Algorithmus.</translation>
    </message>
    <message>
      <source>x = 99715 and y = 32552 near Stuttgart are survey feet, counted from Tübingen.</source>
      <translation>x = 99715 und y = 32552 bei Stuttgart sind Landesvermessungsfuß, von Tübingen aus gezählt.</translation>
    </message>
    <message>
      <source>Ellipsoid for an unknown origin</source>
      <translation>Ellipsoid für einen unbekannten Nullpunkt</translation>
    </message>
    <message>
      <source>Set {near} to about where the points belong, or give points at their true places.</source>
      <translation>Setzen Sie {near} ungefähr dorthin, wo die Punkte liegen, oder geben Sie Punkte an ihrem wahren Ort an.</translation>
    </message>
    <message>
      <source>List</source>
      <translation>Liste</translation>
    </message>
    <message>
      <source>Candidate systems</source>
      <translation>Mögliche Systeme</translation>
    </message>
    <message>
      <source>Make the points anew with the longitude as X, or use QGIS's “Swap X and Y coordinates”.</source>
      <translation>Erzeugen Sie die Punkte neu, mit der Länge als X, oder verwenden Sie „X- und Y-Koordinaten tauschen“ von QGIS.</translation>
    </message>
    <message>
      <source>If you know where three or more of the points are, give a layer with their positions, and leave {near} empty.</source>
      <translation>Kennen Sie die Lage von drei oder mehr Punkten, so geben Sie einen Layer mit diesen Lagen an und lassen {near} leer.</translation>
    </message>
    <message>
      <source>The origin is on {datum}.</source>
      <translation>Der Nullpunkt liegt auf {datum}.</translation>
    </message>
    <message>
      <source>Row {row} does not agree with the others and was left out. Check its values.</source>
      <translation>Zeile {row} passt nicht zu den anderen und wurde ausgelassen. Prüfen Sie ihre Werte.</translation>
    </message>
    <message>
      <source>This is a modern CRS. Its system file works like any other, or you can use “Create points layer from table” with {first} as X, {second} as Y, and {crs}.</source>
      <translation>Das ist ein heutiges KBS. Seine Systemdatei lässt sich wie jede andere verwenden; oder Sie nehmen „Punktlayer aus Tabelle erzeugen“ mit {first} als X, {second} als Y und {crs}.</translation>
    </message>
    <message>
      <source>The column {column} names another unit, but its numbers fit in {unit}. In the next step, set {setting} to that, or the name will decide.</source>
      <translation>Die Spalte {column} nennt eine andere Einheit, ihre Zahlen passen aber in der Einheit {unit}. Setzen Sie im nächsten Schritt {setting} darauf, sonst entscheidet der Name.</translation>
    </message>
    <message>
      <source>The columns are swapped. In the next step, set {x_field} to {x} and {y_field} to {y}.</source>
      <translation>Die Spalten sind vertauscht. Setzen Sie im nächsten Schritt {x_field} auf {x} und {y_field} auf {y}.</translation>
    </message>
    <message>
      <source>No system was found, so {found} was not written.</source>
      <translation>Es wurde kein System gefunden, daher wurde {found} nicht geschrieben.</translation>
    </message>
    <message>
      <source>The file that is there is an older one.</source>
      <translation>Die Datei, die dort liegt, ist eine ältere.</translation>
    </message>
    <message>
      <source>Write {name} with the longitude first, and run again.</source>
      <translation>Schreiben Sie bei {name} die Länge zuerst und starten Sie erneut.</translation>
    </message>
    <message>
      <source>Put a list on the map</source>
      <translation>Liste auf die Karte bringen</translation>
    </message>
    <message>
      <source>ledger,list,import,identify,place,points,CSV,Excel,Soldner,start</source>
      <translation>Verzeichnis,Liste,importieren,erkennen,verorten,Punkte,CSV,Excel,Soldner,Anfang</translation>
    </message>
    <message>
      <source>Reads a list of old x and y, finds its system, and puts its points on the map.
Choose the file, and click near any one of its points. A list that names its CRS, or has latitudes and longitudes, needs no click. If you have a system file, give that instead of the place. At the end you are told how far off the points may be.</source>
      <translation>Liest eine Liste alter x und y, findet ihr System und bringt ihre Punkte auf die Karte.
Wählen Sie die Datei, und klicken Sie in die Nähe irgendeines ihrer Punkte. Eine Liste, die ihr KBS nennt oder Breiten und Längen enthält, braucht keinen Klick. Haben Sie eine Systemdatei, so geben Sie diese statt des Orts an. Am Ende erfahren Sie, wie weit die Punkte abweichen können.</translation>
    </message>
    <message>
      <source>The example's list “village.csv”, with a click near Asperg, lands on sheet NO XXXVIII 6.</source>
      <translation>Die Beispielliste „village.csv“ landet mit einem Klick bei Asperg auf dem Blatt NO XXXVIII 6.</translation>
    </message>
    <message>
      <source>How the system was found, in words</source>
      <translation>Wie das System gefunden wurde, in Worten</translation>
    </message>
    <message>
      <source>How far off the points may be, in words</source>
      <translation>Wie weit die Punkte abweichen können, in Worten</translation>
    </message>
    <message>
      <source>Further remarks, in words</source>
      <translation>Weitere Hinweise, in Worten</translation>
    </message>
    <message>
      <source>Both {near} and {system_file} are set, but only one can decide the system. Clear one.</source>
      <translation>{near} und {system_file} sind beide gesetzt, aber nur eines kann das System bestimmen. Leeren Sie eines.</translation>
    </message>
    <message>
      <source>{names} change only a system file, as they are found out otherwise. Leave them as they were, or save the system as {found} and run again with that.</source>
      <translation>{names} ändern nur eine Systemdatei, da sie sonst ermittelt werden. Lassen Sie sie, wie sie waren, oder speichern Sie das System als {found} und starten Sie damit neu.</translation>
    </message>
    <message>
      <source>Column of the abscissa x</source>
      <translation>Spalte der Abszisse x</translation>
    </message>
    <message>
      <source>Column of the ordinate y</source>
      <translation>Spalte der Ordinate y</translation>
    </message>
    <message>
      <source>Add the line, x and y as they were read</source>
      <translation>Zeile, x und y wie gelesen ergänzen</translation>
    </message>
    <message>
      <source>If you know where two of the points are today, open the list in the Classical Geodesy panel, and press “I know where some of the points are”.</source>
      <translation>Wissen Sie, wo zwei der Punkte heute liegen, so öffnen Sie die Liste im Bedienfeld von Classical Geodesy und drücken „Ich weiß, wo einige Punkte liegen“.</translation>
    </message>
    <message>
      <source>The columns were exchanged: {x} is the abscissa x, and {y} the ordinate y.</source>
      <translation>Die Spalten wurden vertauscht: {x} ist die Abszisse x und {y} die Ordinate y.</translation>
    </message>
    <message>
      <source>The system file does not hold the choice of columns. Set {x_field} and {y_field} when you use it.</source>
      <translation>Die Systemdatei enthält die Wahl der Spalten nicht. Setzen Sie {x_field} und {y_field}, wenn Sie sie verwenden.</translation>
    </message>
    <message>
      <source>The column {x} is taken as the latitude, and {y} as the longitude.</source>
      <translation>Die Spalte {x} gilt als Breite, und {y} als Länge.</translation>
    </message>
    <message>
      <source>The column {x} is taken as the abscissa x, and {y} as the ordinate y.</source>
      <translation>Die Spalte {x} gilt als Abszisse x und {y} als Ordinate y.</translation>
    </message>
    <message>
      <source>Read a list</source>
      <translation>Liste einlesen</translation>
    </message>
    <message>
      <source>ledger,import,CSV,TSV,text,Excel,XLSX,ODS,table</source>
      <translation>Koordinatenverzeichnis,importieren,CSV,TSV,Text,Excel,XLSX,ODS,Tabelle</translation>
    </message>
    <message>
      <source>Reads a table typed from an archive: CSV, TSV, aligned text, XLSX, ODS or the Georeferencer's points.
It detects the encoding, separator, decimal mark and header, and the log says what it found. Titles, comments and repeated headers are skipped; signs, labels and blocks side by side are understood. Degrees, minutes and seconds in three columns are joined in a new field. Point numbers stay text, with their leading zeros.</source>
      <translation>Liest eine aus dem Archiv abgetippte Tabelle: CSV, TSV, ausgerichteten Text, XLSX, ODS oder Punkte der Georeferenzierung.
Kodierung, Trennzeichen, Dezimalzeichen und Kopfzeile werden erkannt; das Protokoll nennt das Ergebnis. Titel, Kommentare und wiederholte Kopfzeilen werden übersprungen; Vorzeichen, Bezeichnungen und Blöcke nebeneinander werden verstanden. Grad, Minuten und Sekunden in drei Spalten werden in einem neuen Feld zusammengefasst. Punktnummern bleiben Text, mit ihren führenden Nullen.</translation>
    </message>
    <message>
      <source>The line “Stuttgart;+ 99.715,04;32.552,36” gives the text Stuttgart and the numbers 99715.04 and 32552.36.</source>
      <translation>Die Zeile „Stuttgart;+ 99.715,04;32.552,36“ ergibt den Text Stuttgart und die Zahlen 99715,04 und 32552,36.</translation>
    </message>
    <message>
      <source>These are the Georeferencer's points, in {crs}.</source>
      <translation>Dies sind Punkte der Georeferenzierung, in {crs}.</translation>
    </message>
    <message>
      <source>The file names no CRS that QGIS knows. Assign the layer's CRS before fitting to these points.</source>
      <translation>Die Datei nennt kein KBS, das QGIS kennt. Weisen Sie dem Layer sein KBS zu, bevor Sie auf diese Punkte einpassen.</translation>
    </message>
    <message>
      <source>1. Everyday tools</source>
      <translation>1. Alltägliche Werkzeuge</translation>
    </message>
    <message>
      <source>2. Map sheets and scans</source>
      <translation>2. Kartenblätter und Scans</translation>
    </message>
    <message>
      <source>Geodesics</source>
      <translation>Geodätische Linien</translation>
    </message>
    <message>
      <source>Gauss sphere</source>
      <translation>Gaußsche Kugel</translation>
    </message>
    <message>
      <source>Survey tools</source>
      <translation>Vermessungswerkzeuge</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <source>Number of converted rows</source>
      <translation>Anzahl umgerechneter Zeilen</translation>
    </message>
    <message>
      <source>Number of rejected rows</source>
      <translation>Anzahl zurückgewiesener Zeilen</translation>
    </message>
    <message>
      <source>The answer for one point, in words</source>
      <translation>Das Ergebnis für einen Punkt, in Worten</translation>
    </message>
    <message>
      <source>{system_file} holds no Württemberg system. Use “Any survey system to map” for other systems.</source>
      <translation>{system_file} enthält kein württembergisches System. Verwenden Sie für andere Systeme „Von beliebigem Koordinatensystem auf die Karte“.</translation>
    </message>
    <message>
      <source>Method: {method}. Source: {source}.</source>
      <translation>Verfahren: {method}. Quelle: {source}.</translation>
    </message>
    <message>
      <source>Computation sheet</source>
      <translation>Rechenblatt</translation>
    </message>
    <message>
      <source>The author gave only the other direction, so his method is inverted numerically.</source>
      <translation>Der Verfasser gab nur die Gegenrichtung an; sein Verfahren wird daher numerisch umgekehrt.</translation>
    </message>
    <message>
      <source>This method keeps its own treatment of the survey horizon; {horizon} only places the geometry.</source>
      <translation>Dieses Verfahren behandelt den Vermessungshorizont auf seine Weise; {horizon} wirkt nur auf die Geometrie.</translation>
    </message>
    <message>
      <source>Layer on the map</source>
      <translation>Layer auf der Karte</translation>
    </message>
    <message>
      <source>List or drawing</source>
      <translation>Liste oder Zeichnung</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>{name} is no valid CRS. Choose one from the list.</source>
      <translation>{name} ist kein gültiges KBS. Wählen Sie eines aus der Liste.</translation>
    </message>
    <message>
      <source>Set all or none of {names}.</source>
      <translation>Setzen Sie alle oder keinen von {names}.</translation>
    </message>
    <message>
      <source>{name} must be set.</source>
      <translation>{name} muss gesetzt sein.</translation>
    </message>
    <message>
      <source>{name} is set, but applies only if {choice} is custom.</source>
      <translation>{name} ist gesetzt, gilt aber nur, wenn {choice} benutzerdefiniert ist.</translation>
    </message>
    <message>
      <source>The project has no CRS, so the result is in {crs}.</source>
      <translation>Das Projekt hat kein KBS, das Ergebnis liegt daher in {crs}.</translation>
    </message>
    <message>
      <source>{name} names no CRS and is read in {crs}.</source>
      <translation>{name} nennt kein KBS und wird in {crs} gelesen.</translation>
    </message>
    <message>
      <source>there is no folder {folder}. Make it first, or choose another.</source>
      <translation>den Ordner {folder} gibt es nicht. Legen Sie ihn an, oder wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>{output} would overwrite {path}, which is read as {input}. Nothing was written. Choose another name for the result.</source>
      <translation>{output} würde {path} überschreiben, also die Eingabe {input}. Es wurde nichts geschrieben. Wählen Sie einen anderen Namen für das Ergebnis.</translation>
    </message>
    <message>
      <source>{one} and {other} would both be written to {path}, and one would overwrite the other. Nothing was written. Give each a name of its own.</source>
      <translation>{one} und {other} würden beide nach {path} geschrieben, und eines würde das andere überschreiben. Es wurde nichts geschrieben. Geben Sie jedem einen eigenen Namen.</translation>
    </message>
    <message>
      <source>a part of this model</source>
      <translation>Teil dieses Modells</translation>
    </message>
    <message>
      <source>the scan {path}</source>
      <translation>den Scan {path}</translation>
    </message>
    <message>
      <source>Custom (see the advanced parameters)</source>
      <translation>Benutzerdefiniert (siehe fortgeschrittene Parameter)</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Zurückgewiesene Zeilen</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <source>Points stay on the map; lines and polygons are drawn in x and y</source>
      <translation>Punkte bleiben auf der Karte; Linien und Flächen werden in x und y gezeichnet</translation>
    </message>
    <message>
      <source>Everything stays on the map</source>
      <translation>Alles bleibt auf der Karte</translation>
    </message>
    <message>
      <source>Everything is drawn in x and y</source>
      <translation>Alles wird in x und y gezeichnet</translation>
    </message>
    <message>
      <source>Keys for scripts: {keys}</source>
      <translation>Schlüssel für Skripte: {keys}</translation>
    </message>
    <message>
      <source>CRS of the result</source>
      <translation>KBS des Ergebnisses</translation>
    </message>
    <message>
      <source>Custom unit: its length (m)</source>
      <translation>Eigene Einheit: ihre Länge (m)</translation>
    </message>
    <message>
      <source>Longitudes count from</source>
      <translation>Längen zählen von</translation>
    </message>
    <message>
      <source>Add degrees, minutes and seconds</source>
      <translation>Grad, Minuten und Sekunden ergänzen</translation>
    </message>
    <message>
      <source>Decimal mark of numbers in text</source>
      <translation>Dezimalzeichen von Zahlen in Texten</translation>
    </message>
    <message>
      <source>Prefix of the new fields</source>
      <translation>Präfix der neuen Felder</translation>
    </message>
    <message>
      <source>Field of the abscissa x (usually north)</source>
      <translation>Feld der Abszisse x (meist Nord)</translation>
    </message>
    <message>
      <source>Field of the ordinate y (usually east)</source>
      <translation>Feld der Ordinate y (meist Ost)</translation>
    </message>
    <message>
      <source>Geometry of the result</source>
      <translation>Geometrie des Ergebnisses</translation>
    </message>
    <message>
      <source>Unit of azimuths and directions</source>
      <translation>Einheit der Azimute und Richtungswinkel</translation>
    </message>
    <message>
      <source>Latitude from a field</source>
      <translation>Breite aus einem Feld</translation>
    </message>
    <message>
      <source>Longitude from a field</source>
      <translation>Länge aus einem Feld</translation>
    </message>
    <message>
      <source>Far end: on the map</source>
      <translation>Endpunkt: auf der Karte</translation>
    </message>
    <message>
      <source>Far end: latitude</source>
      <translation>Endpunkt: Breite</translation>
    </message>
    <message>
      <source>Far end: longitude</source>
      <translation>Endpunkt: Länge</translation>
    </message>
    <message>
      <source>Give the far end in one way: {ways}; or a line layer.</source>
      <translation>Geben Sie den Endpunkt auf genau eine Art an: {ways}; oder einen Linienlayer.</translation>
    </message>
    <message>
      <source>Far end: latitude field</source>
      <translation>Endpunkt: Feld der Breite</translation>
    </message>
    <message>
      <source>Far end: longitude field</source>
      <translation>Endpunkt: Feld der Länge</translation>
    </message>
    <message>
      <source>Far end: a layer of points</source>
      <translation>Endpunkt: ein Punktlayer</translation>
    </message>
    <message>
      <source>Field that names the far end</source>
      <translation>Feld, das den Endpunkt nennt</translation>
    </message>
    <message>
      <source>Matching field of the far ends</source>
      <translation>Passendes Feld der Endpunkte</translation>
    </message>
    <message>
      <source>There is no CRS to take an ellipsoid from. Choose an {name}.</source>
      <translation>Es gibt kein KBS, dem sich ein Ellipsoid entnehmen ließe. Wählen Sie ein {name}.</translation>
    </message>
    <message>
      <source>On the sphere (Q)</source>
      <translation>Auf der Kugel (Q)</translation>
    </message>
    <message>
      <source>On the ellipsoid (P)</source>
      <translation>Auf dem Ellipsoid (P)</translation>
    </message>
    <message>
      <source>That of the layer's CRS or the datum</source>
      <translation>Das des Layer-KBS oder des Datums</translation>
    </message>
    <message>
      <source>{layer} has geometry but no CRS. Assign the layer's CRS first, or choose an {ellipsoid}.</source>
      <translation>{layer} hat Geometrie, aber kein KBS. Weisen Sie dem Layer zuerst sein KBS zu, oder wählen Sie ein {ellipsoid}.</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Kugel</translation>
    </message>
    <message>
      <source>Custom sphere: ellipsoid</source>
      <translation>Eigene Kugel: Ellipsoid</translation>
    </message>
    <message>
      <source>Custom ellipsoid: semi-major axis (m)</source>
      <translation>Eigenes Ellipsoid: große Halbachse (m)</translation>
    </message>
    <message>
      <source>Custom ellipsoid: 1/f (0: sphere)</source>
      <translation>Eigenes Ellipsoid: 1/f (0: Kugel)</translation>
    </message>
    <message>
      <source>Datum (a geographic CRS)</source>
      <translation>Datum (ein geographisches KBS)</translation>
    </message>
    <message>
      <source>Custom sphere: normal latitude</source>
      <translation>Eigene Kugel: Normalbreite</translation>
    </message>
    <message>
      <source>Custom sphere: the normal latitude is</source>
      <translation>Eigene Kugel: Die Normalbreite gilt</translation>
    </message>
    <message>
      <source>Search radius (km)</source>
      <translation>Suchradius (km)</translation>
    </message>
    <message>
      <source>Save the system found as</source>
      <translation>Gefundenes System speichern unter</translation>
    </message>
    <message>
      <source>Rough place of the points</source>
      <translation>Ungefährer Ort der Punkte</translation>
    </message>
    <message>
      <source>Key of the system found</source>
      <translation>Schlüssel des gefundenen Systems</translation>
    </message>
    <message>
      <source>The evidence does not decide</source>
      <translation>Die Befunde entscheiden nicht</translation>
    </message>
    <message>
      <source>Field that holds the system's x</source>
      <translation>Feld mit dem x des Systems</translation>
    </message>
    <message>
      <source>Field that holds the system's y</source>
      <translation>Feld mit dem y des Systems</translation>
    </message>
    <message>
      <source>Line of the header (0: none)</source>
      <translation>Zeile des Tabellenkopfs (0: keiner)</translation>
    </message>
    <message>
      <source>File of the list</source>
      <translation>Datei der Liste</translation>
    </message>
    <message>
      <source>One point: on the map</source>
      <translation>Ein Punkt: auf der Karte</translation>
    </message>
    <message>
      <source>One point: latitude</source>
      <translation>Ein Punkt: Breite</translation>
    </message>
    <message>
      <source>One point: longitude</source>
      <translation>Ein Punkt: Länge</translation>
    </message>
    <message>
      <source>One point: abscissa x</source>
      <translation>Ein Punkt: Abszisse x</translation>
    </message>
    <message>
      <source>One point: ordinate y</source>
      <translation>Ein Punkt: Ordinate y</translation>
    </message>
    <message>
      <source>One point: latitude u</source>
      <translation>Ein Punkt: Breite u</translation>
    </message>
    <message>
      <source>One point: longitude λ</source>
      <translation>Ein Punkt: Länge λ</translation>
    </message>
    <message>
      <source>Choose a layer, or type one point. Set one of these: {ways}.</source>
      <translation>Wählen Sie einen Layer oder geben Sie einen Punkt ein. Setzen Sie eines davon: {ways}.</translation>
    </message>
    <message>
      <source>The points are given in several ways. Keep only one of these: {ways}.</source>
      <translation>Die Punkte sind auf mehrere Arten angegeben. Behalten Sie nur eines davon: {ways}.</translation>
    </message>
    <message>
      <source>The system's own, if it has only one</source>
      <translation>Das des Systems, wenn es nur eines hat</translation>
    </message>
    <message>
      <source>Series of sheets</source>
      <translation>Kartenwerk</translation>
    </message>
    <message>
      <source>Rough place (tells old numbers from new)</source>
      <translation>Ungefährer Ort (trennt alte Nummern von neuen)</translation>
    </message>
    <message>
      <source>{point} is out of range for its CRS.</source>
      <translation>{point} liegt außerhalb des Wertebereichs seines KBS.</translation>
    </message>
    <message>
      <source>{name} is set, but applies only to sheets on a survey system's grid, and not to {sheets}. Leave it empty.</source>
      <translation>{name} ist gesetzt, gilt aber nur für Blätter im Gitter eines Vermessungssystems und nicht für {sheets}. Lassen Sie es leer.</translation>
    </message>
    <message>
      <source>Clip to the frame</source>
      <translation>Am Rahmen beschneiden</translation>
    </message>
    <message>
      <source>{step} must be positive and give at most {limit} rows.</source>
      <translation>{step} muss positiv sein und darf höchstens {limit} Zeilen ergeben.</translation>
    </message>
    <message>
      <source>System files (*.json)</source>
      <translation>Systemdateien (*.json)</translation>
    </message>
    <message>
      <source>System file</source>
      <translation>Systemdatei</translation>
    </message>
    <message>
      <source>The system's own</source>
      <translation>Wie im System</translation>
    </message>
    <message>
      <source>Conformal instead of congruent</source>
      <translation>Konform statt kongruent</translation>
    </message>
    <message>
      <source>Custom system: ellipsoid</source>
      <translation>Eigenes System: Ellipsoid</translation>
    </message>
    <message>
      <source>{name}={index} is a position in the list, counted from 0, and means “{system}”. Write its key instead: {name}={key}.</source>
      <translation>{name}={index} ist eine ab 0 gezählte Stelle der Liste und bedeutet „{system}“. Schreiben Sie stattdessen den Schlüssel: {name}={key}.</translation>
    </message>
    <message>
      <source>Custom system</source>
      <translation>Eigenes System</translation>
    </message>
    <message>
      <source>Target: {parameter}</source>
      <translation>Ziel: {parameter}</translation>
    </message>
    <message>
      <source>Custom system: latitude of the origin</source>
      <translation>Eigenes System: Breite des Nullpunkts</translation>
    </message>
    <message>
      <source>Custom system: longitude of the origin</source>
      <translation>Eigenes System: Länge des Nullpunkts</translation>
    </message>
    <message>
      <source>Custom system: x of the origin</source>
      <translation>Eigenes System: x des Nullpunkts</translation>
    </message>
    <message>
      <source>Custom system: y of the origin</source>
      <translation>Eigenes System: y des Nullpunkts</translation>
    </message>
    <message>
      <source>Custom system: azimuth of its north</source>
      <translation>Eigenes System: Azimut seines Nordens</translation>
    </message>
    <message>
      <source>Survey system</source>
      <translation>Koordinatensystem</translation>
    </message>
    <message>
      <source>Württemberg: reduce to sea level</source>
      <translation>Württemberg: auf Meereshöhe reduzieren</translation>
    </message>
    <message>
      <source>Custom system: projection</source>
      <translation>Eigenes System: Abbildung</translation>
    </message>
    <message>
      <source>Text that a spreadsheet would run as a formula was given a leading apostrophe.</source>
      <translation>Text, den eine Tabellenkalkulation als Formel ausführen würde, hat einen führenden Apostroph erhalten.</translation>
    </message>
    <message>
      <source>{parameter}: the encoding {encoding} lacks letters of the field {field}, which are lost. Save as a GeoPackage, or choose UTF-8.</source>
      <translation>{parameter}: Der Kodierung {encoding} fehlen Buchstaben des Feldes {field}; sie gehen verloren. Speichern Sie als GeoPackage oder wählen Sie UTF-8.</translation>
    </message>
    <message>
      <source>The geometry is read as a drawing in the old coordinates: east and north, in the system's unit.</source>
      <translation>Die Geometrie wird als Zeichnung in den Koordinaten des Systems gelesen: Ost und Nord, in seiner Einheit.</translation>
    </message>
    <message>
      <source>The geometry is drawn in the old coordinates: east and north, in the system's unit.</source>
      <translation>Die Geometrie ist in den Koordinaten des Systems gezeichnet: Ost und Nord, in seiner Einheit.</translation>
    </message>
    <message>
      <source>The layer's geometry holds latitudes and longitudes, not a list's x and y. If x and y are in its columns, set {x_field} and {y_field}.</source>
      <translation>Die Geometrie des Layers enthält Breiten und Längen, keine Koordinaten einer Liste. Stehen x und y in seinen Spalten, so setzen Sie {x_field} und {y_field}.</translation>
    </message>
    <message>
      <source>The layer's CRS {crs} is ignored, as its geometry is taken for a list's x and y. If the layer is on the map already, set {x_field} and {y_field}.</source>
      <translation>Das KBS {crs} des Layers wird übergangen, weil seine Geometrie als Zeichnung in Koordinaten der Liste gilt. Liegt der Layer schon richtig auf der Karte, so setzen Sie {x_field} und {y_field}.</translation>
    </message>
    <message>
      <source>no point in {target} has this key</source>
      <translation>kein Punkt in {target} hat diesen Schlüssel</translation>
    </message>
    <message>
      <source>several points in {target} have this key</source>
      <translation>mehrere Punkte in {target} haben diesen Schlüssel</translation>
    </message>
    <message>
      <source>the point in {target} has no usable position</source>
      <translation>der Punkt in {target} hat keine brauchbare Lage</translation>
    </message>
    <message>
      <source>the file is incomplete; is the disk full?</source>
      <translation>die Datei ist unvollständig; ist der Datenträger voll?</translation>
    </message>
    <message>
      <source>{parameter}: this format cannot hold the CRS of the result, so the file will not open in its place. Save as a GeoPackage, or choose a result on the map with an EPSG code.</source>
      <translation>{parameter}: Dieses Format kann das KBS des Ergebnisses nicht aufnehmen; die Datei wird nicht an ihrem Ort erscheinen. Speichern Sie als GeoPackage oder wählen Sie ein Ergebnis auf der Karte mit EPSG-Code.</translation>
    </message>
    <message>
      <source>FlatGeobuf holds no rows without geometry; choose another format</source>
      <translation>FlatGeobuf nimmt keine Zeilen ohne Geometrie auf; wählen Sie ein anderes Format</translation>
    </message>
    <message>
      <source>a spreadsheet would run the field name “{name}” as a formula; rename it</source>
      <translation>eine Tabellenkalkulation würde den Feldnamen „{name}“ als Formel ausführen; benennen Sie ihn um</translation>
    </message>
    <message>
      <source>out of range for the layer's CRS</source>
      <translation>außerhalb des Wertebereichs des Layer-KBS</translation>
    </message>
    <message>
      <source>Set {lat_field} and {lon_field}.</source>
      <translation>Setzen Sie {lat_field} und {lon_field}.</translation>
    </message>
    <message>
      <source>{parameter} has geometry but no CRS. Assign the layer's CRS first.</source>
      <translation>{parameter} hat Geometrie, aber kein KBS. Weisen Sie dem Layer zuerst sein KBS zu.</translation>
    </message>
    <message>
      <source>{parameter} has no geometry.</source>
      <translation>{parameter} hat keine Geometrie.</translation>
    </message>
    <message>
      <source>Points lie outside the range that the old method was made for. The field dev_m says how far each is from the exact result.</source>
      <translation>Punkte liegen außerhalb des Bereichs, für den das alte Verfahren gemacht ist. Das Feld dev_m gibt für jeden den Abstand vom strengen Ergebnis an.</translation>
    </message>
    <message>
      <source>not a single line</source>
      <translation>keine einzelne Linie</translation>
    </message>
    <message>
      <source>not a single point</source>
      <translation>kein einzelner Punkt</translation>
    </message>
    <message>
      <source>of a type that cannot be converted; segmentize it first</source>
      <translation>von einem Typ, der sich nicht umrechnen lässt; bitte zuerst segmentieren</translation>
    </message>
    <message>
      <source>You cancelled the run, so the results are incomplete.</source>
      <translation>Sie haben den Lauf abgebrochen, die Ergebnisse sind also unvollständig.</translation>
    </message>
    <message>
      <source>This point cannot be computed: {cause}.</source>
      <translation>Dieser Punkt lässt sich nicht berechnen: {cause}.</translation>
    </message>
    <message>
      <source>On the map: {x}, {y} in {crs}</source>
      <translation>Auf der Karte: {x}; {y} in {crs}</translation>
    </message>
    <message>
      <source>You cancelled the run before the first row. No earlier file was changed.</source>
      <translation>Sie haben den Lauf vor der ersten Zeile abgebrochen. Keine frühere Datei wurde geändert.</translation>
    </message>
    <message>
      <source>Gauss,sphere,conformal,latitude,double projection,Jordan</source>
      <translation>Gauß,Kugel,konform,Breite,Doppelprojektion,Jordan</translation>
    </message>
    <message>
      <source>Line by way of the Gauss sphere</source>
      <translation>Linie über die Gaußsche Kugel</translation>
    </message>
    <message>
      <source>Solves each line on the sphere and reduces its length and azimuths to the ellipsoid, as Gauss and Jordan did.
The far end is given as for the distance between points. The field dev_m is the miss at the far end when the reduced azimuth and length are laid out exactly.</source>
      <translation>Löst jede Linie auf der Kugel und reduziert Strecke und Azimute auf das Ellipsoid, wie Gauß und Jordan es taten.
Der Endpunkt wird wie bei der zweiten Hauptaufgabe angegeben. Das Feld dev_m ist der Fehler im Endpunkt, wenn reduziertes Azimut und reduzierte Strecke streng abgesetzt werden.</translation>
    </message>
    <message>
      <source>From latitude 49°30′ N, longitude 0 to latitude 50°30′ N, longitude 1° E: β₁ = 32°25′21.4923″, ψ₁ = +0.0189″ and s = 132315.375 m.</source>
      <translation>Von der Breite 49°30′ N, Länge 0 zur Breite 50°30′ N, Länge 1° E: β₁ = 32°25′21,4923″, ψ₁ = +0,0189″ und s = 132315,375 m.</translation>
    </message>
    <message>
      <source>Start points, or lines</source>
      <translation>Anfangspunkte oder Linien</translation>
    </message>
    <message>
      <source>Lines on the Gauss sphere</source>
      <translation>Linien auf der Gaußschen Kugel</translation>
    </message>
    <message>
      <source>Ellipsoid to Gauss sphere</source>
      <translation>Vom Ellipsoid auf die Gaußsche Kugel</translation>
    </message>
    <message>
      <source>Gives each point its latitude u and longitude λ on a conformal sphere, with the scale m and Gauss's azimuth factor k.
The points are first brought to the sphere's own datum. The geometry stays as it is.</source>
      <translation>Gibt jedem Punkt seine Breite u und Länge λ auf einer konformen Kugel, mit dem Vergrößerungsverhältnis m und Gauß' Azimutfaktor k.
Die Punkte werden zuerst in das Datum der Kugel gebracht. Die Geometrie bleibt unverändert.</translation>
    </message>
    <message>
      <source>On Gauss's own sphere, the point at latitude 49°30′ N, longitude 0 has u = 49°28′14.79881″, with log m = 1.609 and k = 2.049″.</source>
      <translation>Auf Gauß' eigener Kugel hat der Punkt mit der Breite 49°30′ N und der Länge 0 die Breite u = 49°28′14,79881″, mit log m = 1,609 und k = 2,049″.</translation>
    </message>
    <message>
      <source>Gauss sphere to ellipsoid</source>
      <translation>Von der Gaußschen Kugel auf das Ellipsoid</translation>
    </message>
    <message>
      <source>Turns latitudes u and longitudes λ on a conformal sphere into points on the map.
They are read from the fields u and lam, unless you choose others. The fields lat and lon are on the sphere's own datum.</source>
      <translation>Macht aus Breiten u und Längen λ auf einer konformen Kugel Punkte auf der Karte.
Sie werden aus den Feldern u und lam gelesen, sofern Sie keine anderen wählen. Die Felder lat und lon beziehen sich auf das eigene Datum der Kugel.</translation>
    </message>
    <message>
      <source>On Gauss's own sphere, u = 49°30′ and λ = 0 belong to the latitude 49°31′45.3884″.</source>
      <translation>Auf Gauß' eigener Kugel gehören u = 49°30′ und λ = 0 zur Breite 49°31′45,3884″.</translation>
    </message>
    <message>
      <source>Longitude from which λ counts</source>
      <translation>Länge, von der λ gezählt wird</translation>
    </message>
    <message>
      <source>Field of the latitude u</source>
      <translation>Feld der Breite u</translation>
    </message>
    <message>
      <source>Field of the longitude λ</source>
      <translation>Feld der Länge λ</translation>
    </message>
    <message>
      <source>On the Gauss sphere</source>
      <translation>Auf der Gaußschen Kugel</translation>
    </message>
    <message>
      <source>Table of spherical coordinates</source>
      <translation>Tabelle mit Kugelkoordinaten</translation>
    </message>
    <message>
      <source>From the Gauss sphere</source>
      <translation>Von der Gaußschen Kugel</translation>
    </message>
    <message>
      <source>Schreiber,double projection,Prussia,conformal,Gauss,sphere</source>
      <translation>Schreiber,Doppelprojektion,Preußen,Landesaufnahme,konform,Gauß,Kugel</translation>
    </message>
    <message>
      <source>The point at latitude 52°42′2.532516″ N, longitude 31° east of Ferro is the origin: x = 0 and y = 0.</source>
      <translation>Der Punkt mit der Breite 52°42′2,532516″ N und der Länge 31° östlich von Ferro ist der Nullpunkt: x = 0 und y = 0.</translation>
    </message>
    <message>
      <source>Map to Schreiber's double projection</source>
      <translation>Von der Karte in Schreibers Doppelprojektion</translation>
    </message>
    <message>
      <source>Schreiber coordinates</source>
      <translation>Schreiber-Koordinaten</translation>
    </message>
    <message>
      <source>Gives points, lines and polygons their coordinates in the conformal projection of the Prussian state survey.
It maps the ellipsoid onto Gauss's sphere, and that by the transverse Mercator on the meridian 31° east of Ferro.</source>
      <translation>Gibt Punkten, Linien und Flächen ihre Koordinaten in der konformen Doppelprojektion der Preußischen Landesaufnahme.
Sie bildet das Ellipsoid auf die Gaußsche Kugel ab und diese durch die transversale Mercatorprojektion zum Meridian 31° östlich von Ferro.</translation>
    </message>
    <message>
      <source>Schreiber's double projection to map</source>
      <translation>Von Schreibers Doppelprojektion auf die Karte</translation>
    </message>
    <message>
      <source>Schreiber list on the map</source>
      <translation>Schreiber-Liste auf der Karte</translation>
    </message>
    <message>
      <source>Puts a list or a drawing in the conformal projection of the Prussian state survey on the map.</source>
      <translation>Bringt eine Liste oder eine Zeichnung in der konformen Doppelprojektion der Preußischen Landesaufnahme auf die Karte.</translation>
    </message>
    <message>
      <source>Gauss's table of latitudes</source>
      <translation>Gauß' Breitentafel</translation>
    </message>
    <message>
      <source>Tabulates the ellipsoidal latitude, log m and k against the latitude u on the sphere.</source>
      <translation>Tabelliert die ellipsoidische Breite, log m und k nach der Kugelbreite u.</translation>
    </message>
    <message>
      <source>On Gauss's own sphere, u = 49°30′ belongs to the latitude 49°31′45.38838″.</source>
      <translation>Auf Gauß' eigener Kugel gehört u = 49°30′ zur Breite 49°31′45,38838″.</translation>
    </message>
    <message>
      <source>First latitude u</source>
      <translation>Erste Breite u</translation>
    </message>
    <message>
      <source>Last latitude u</source>
      <translation>Letzte Breite u</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schrittweite</translation>
    </message>
    <message>
      <source>Gauss's table</source>
      <translation>Gauß' Tafel</translation>
    </message>
    <message>
      <source>Bessel's tables of 1825</source>
      <translation>Bessels Tafeln von 1825</translation>
    </message>
    <message>
      <source>Bessel,table,logarithm,geodesic</source>
      <translation>Bessel,Tafel,Logarithmus,geodätische Linie</translation>
    </message>
    <message>
      <source>Computes the tables with which Bessel solved the geodesic: log α, log β, log γ, log α′ and log β′.
They hold for every ellipsoid. As in the print, 10 is added to a negative logarithm, the argument included.</source>
      <translation>Berechnet die Tafeln, mit denen Bessel die geodätische Linie löste: log α, log β, log γ, log α′ und log β′.
Sie gelten für jedes Ellipsoid. Wie im Druck ist ein negativer Logarithmus um 10 erhöht, auch das Argument.</translation>
    </message>
    <message>
      <source>For the argument 8.8, log α is 5.31399343 and log β is 2.31150.</source>
      <translation>Zum Argument 8,8 ist log α = 5,31399343 und log β = 2,31150.</translation>
    </message>
    <message>
      <source>First argument</source>
      <translation>Erstes Argument</translation>
    </message>
    <message>
      <source>Last argument</source>
      <translation>Letztes Argument</translation>
    </message>
    <message>
      <source>Bessel's tables</source>
      <translation>Bessels Tafeln</translation>
    </message>
    <message>
      <source>Geodesic: end point from azimuth and distance</source>
      <translation>Erste Hauptaufgabe: Endpunkt aus Azimut und Strecke</translation>
    </message>
    <message>
      <source>geodesic,direct,forward,azimuth,bearing,distance,Bessel,toise</source>
      <translation>geodätische Linie,erste Hauptaufgabe,Azimut,Strecke,Entfernung,Bessel,Toise</translation>
    </message>
    <message>
      <source>Finds the end of the geodesic that leaves each point at a given azimuth and has a given length.
Choose a layer, or give one point. Azimuths count clockwise from north and may be typed in degrees, minutes and seconds, and a distance with its unit. A field goes before the typed value.</source>
      <translation>Berechnet das Ende der geodätischen Linie, die jeden Punkt unter einem gegebenen Azimut verlässt und eine gegebene Länge hat.
Wählen Sie einen Layer oder geben Sie einen Punkt an. Azimute zählen rechtsläufig von Nord und dürfen in Grad, Minuten und Sekunden geschrieben sein, eine Strecke mit ihrer Einheit. Ein Feld geht dem eingegebenen Wert vor.</translation>
    </message>
    <message>
      <source>Bessel's line leaves Seeberg, at latitude 50°56′6.7″ N and longitude 0, at the azimuth 274°21′3.18″. It is 300817.529 toises long, on the ellipsoid Bessel 1825. It ends at Dunkirk: 51°02′12.720″ N, 8°21′19.041″ W.</source>
      <translation>Bessels Linie verlässt den Seeberg, mit der Breite 50°56′6,7″ N und der Länge 0, unter dem Azimut 274°21′3,18″. Sie ist 300817,529 Toisen lang, auf dem Ellipsoid Bessel 1825. Sie endet in Dünkirchen: 51°02′12,720″ N, 8°21′19,041″ W.</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>… or a field of azimuths</source>
      <translation>… oder ein Feld mit Azimuten</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <source>… or a field of distances</source>
      <translation>… oder ein Feld mit Strecken</translation>
    </message>
    <message>
      <source>End points</source>
      <translation>Endpunkte</translation>
    </message>
    <message>
      <source>Start points</source>
      <translation>Anfangspunkte</translation>
    </message>
    <message>
      <source>Set {name} or {field}.</source>
      <translation>Setzen Sie {name} oder {field}.</translation>
    </message>
    <message>
      <source>Bessel's tables (1825)</source>
      <translation>Bessels Tafeln (1825)</translation>
    </message>
    <message>
      <source>negative, or over 100,000 km</source>
      <translation>negativ oder über 100 000 km</translation>
    </message>
    <message>
      <source>{field} is used, and {name} is not.</source>
      <translation>{field} wird verwendet, {name} nicht.</translation>
    </message>
    <message>
      <source>Geodesic: distance and azimuths between points</source>
      <translation>Zweite Hauptaufgabe: Strecke und Azimute zwischen Punkten</translation>
    </message>
    <message>
      <source>geodesic,inverse,azimuth,bearing,distance,length,measure,toise</source>
      <translation>geodätische Linie,zweite Hauptaufgabe,Azimut,Strecke,Entfernung,messen,Toise</translation>
    </message>
    <message>
      <source>Finds the length of the shortest line on the ellipsoid, and its azimuth at both ends.
Type the far end, or pick it on the map. Under the advanced parameters it can also come from two fields, or from a second layer matched by a key. For a line layer, leave these empty: each line is measured from its first vertex to its last.</source>
      <translation>Berechnet die Länge der kürzesten Linie auf dem Ellipsoid und ihr Azimut in beiden Endpunkten.
Geben Sie den Endpunkt ein oder wählen Sie ihn auf der Karte. Unter den fortgeschrittenen Parametern kann er auch aus zwei Feldern oder über einen Schlüssel aus einem zweiten Layer stammen. Bei einem Linienlayer bleibt all das leer: Jede Linie wird vom ersten zum letzten Stützpunkt gemessen.</translation>
    </message>
    <message>
      <source>On the ellipsoid Bessel 1841, the line from latitude 49°30′ N, longitude 0 to latitude 50°30′ N, longitude 1° E is 132315.375 m long. It starts at the azimuth 32°25′21.511″.</source>
      <translation>Auf dem Ellipsoid Bessel 1841 ist die Linie von der Breite 49°30′ N, Länge 0 zur Breite 50°30′ N, Länge 1° E 132315,375 m lang. Sie beginnt unter dem Azimut 32°25′21,511″.</translation>
    </message>
    <message>
      <source>Distances and azimuths</source>
      <translation>Strecken und Azimute</translation>
    </message>
    <message>
      <source>Unit of length</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Ellipsoid</translation>
    </message>
    <message>
      <source>Spacing of the lines' vertices (km)</source>
      <translation>Stützpunktabstand der Linien (km)</translation>
    </message>
    <message>
      <source>Traverse: a chain of bearings and lengths</source>
      <translation>Polygonzug: eine Kette von Richtungen und Strecken</translation>
    </message>
    <message>
      <source>traverse,boundary,metes and bounds,bearing,compass,misclosure,Bowditch,field book</source>
      <translation>Polygonzug,Bussolenzug,Grenzbeschreibung,Richtung,Kompass,Abschlussfehler,Feldbuch</translation>
    </message>
    <message>
      <source>Lays out a table of bearings and lengths, in its order. Each leg starts where the last one ended.
Pick the start on the map. If you know the end, pick that too: for a closed boundary it is the start again. You are then told by how much the traverse misses it, and can have that shared out.
Bearings count from true north. For a compass's bearings, give its declination under the advanced parameters.</source>
      <translation>Trägt eine Tabelle von Richtungen und Strecken der Reihe nach ab. Jede Seite beginnt, wo die letzte endete.
Wählen Sie den Anfang auf der Karte. Kennen Sie das Ende, wählen Sie auch dieses: Bei einer geschlossenen Grenze ist es wieder der Anfang. Sie erfahren dann, um wie viel der Zug es verfehlt, und können das verteilen lassen.
Richtungen zählen von geographisch Nord. Geben Sie bei Kompassrichtungen die Missweisung unter den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
      <source>The example's table “boundary.csv” starts with N 12°30′ E, 12 ch 50 lk. With 9.14,48.90 [EPSG:4326] as start and end, it is 947.501 m long, and misses by 3.065 m, or 1 in 309.</source>
      <translation>Die Beispieltabelle „boundary.csv“ beginnt mit N 12°30′ E, 12 ch 50 lk. Mit 9.14,48.90 [EPSG:4326] als Anfang und Ende ist der Zug 947,501 m lang und verfehlt es um 3,065 m oder 1 : 309.</translation>
    </message>
    <message>
      <source>Legs, in their order</source>
      <translation>Seiten, der Reihe nach</translation>
    </message>
    <message>
      <source>Field of the bearings</source>
      <translation>Feld der Richtungen</translation>
    </message>
    <message>
      <source>Field of the lengths</source>
      <translation>Feld der Strecken</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <source>Known end</source>
      <translation>Bekanntes Ende</translation>
    </message>
    <message>
      <source>Share the misclosure out by length</source>
      <translation>Abschlussfehler nach den Strecken verteilen</translation>
    </message>
    <message>
      <source>Length of the traverse (m)</source>
      <translation>Länge des Zuges (m)</translation>
    </message>
    <message>
      <source>Misclosure (m)</source>
      <translation>Abschlussfehler (m)</translation>
    </message>
    <message>
      <source>Without an end there is no misclosure to share out. Set {end}, or switch off {adjust}.</source>
      <translation>Ohne ein Ende gibt es keinen Abschlussfehler zu verteilen. Setzen Sie {end} oder schalten Sie {adjust} aus.</translation>
    </message>
    <message>
      <source>Declination of the compass (east is positive)</source>
      <translation>Missweisung des Kompasses (Ost ist positiv)</translation>
    </message>
    <message>
      <source>Traverse points</source>
      <translation>Polygonpunkte</translation>
    </message>
    <message>
      <source>Legs</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <source>The traverse is {length} m long.</source>
      <translation>Der Zug ist {length} m lang.</translation>
    </message>
    <message>
      <source>{parameter} is taken to be the column {column}.</source>
      <translation>Als {parameter} gilt die Spalte {column}.</translation>
    </message>
    <message>
      <source>The misclosure is shared out by length, so the last point lies on the end.</source>
      <translation>Der Abschlussfehler ist nach den Strecken verteilt; der letzte Punkt liegt also auf dem Ende.</translation>
    </message>
    <message>
      <source>The table holds no legs. Choose one with a bearing and a length in each row.</source>
      <translation>Die Tabelle enthält keine Seiten. Wählen Sie eine mit Richtung und Strecke in jeder Zeile.</translation>
    </message>
    <message>
      <source>{fault}. Every later point would be wrong, so nothing was written. Correct the row, and run again. Rows with a fault: {count}.</source>
      <translation>{fault}. Jeder spätere Punkt wäre falsch; darum wurde nichts geschrieben. Berichtigen Sie die Zeile und starten Sie erneut. Zeilen mit einem Fehler: {count}.</translation>
    </message>
    <message>
      <source>It meets its end to within a millimetre.</source>
      <translation>Er trifft sein Ende auf den Millimeter.</translation>
    </message>
    <message>
      <source>It misses its end by {metres} m, or 1 in {ratio}.</source>
      <translation>Er verfehlt sein Ende um {metres} m oder 1 : {ratio}.</translation>
    </message>
    <message>
      <source>That is too much for errors of measuring. Check the legs, their units and the declination.</source>
      <translation>Das ist zu viel für Messfehler. Prüfen Sie die Seiten, ihre Einheiten und die Missweisung.</translation>
    </message>
    <message>
      <source>The legs have no length, so the misclosure cannot be shared out.</source>
      <translation>Die Seiten haben keine Länge; der Abschlussfehler lässt sich also nicht verteilen.</translation>
    </message>
    <message>
      <source>Place a scanned sheet</source>
      <translation>Gescanntes Blatt einpassen</translation>
    </message>
    <message>
      <source>scan,georeference,map sheet,Flurkarte,stable cadastre,raster,GeoTIFF,frame,warp,Messtischblatt,TK25</source>
      <translation>Scan,georeferenzieren,Kartenblatt,Flurkarte,Stabiler Kataster,Raster,GeoTIFF,Rahmen,entzerren,Messtischblatt,TK25</translation>
    </message>
    <message>
      <source>Turns the scan of a map sheet into a GeoTIFF in its place, clipped to the map's frame.
The sheet's name fixes its place, and is read from the file's name unless you type it. For any other sheet, give the four values at its frame. For a plan without a frame, give two or more known points on it.
The frame is found on the scan, which must have north at the top. If it is doubtful, the run fails: click the corners in the panel, or type them as column,row for NW;NE;SE;SW. Look at the picture of the corners before you rely on a sheet.</source>
      <translation>Macht aus dem Scan eines Kartenblatts ein GeoTIFF an seinem Platz, auf den Kartenrahmen beschnitten.
Der Name des Blattes legt seine Lage fest; er wird aus dem Dateinamen gelesen, sofern Sie ihn nicht eingeben. Geben Sie für jedes andere Blatt die vier Werte an seinem Rahmen an, für einen Plan ohne Rahmen zwei oder mehr bekannte Punkte.
Der Rahmen wird auf dem Scan gesucht; Norden muss oben liegen. Ist er zweifelhaft, scheitert der Lauf: Klicken Sie die Ecken dann im Bedienfeld an, oder geben Sie sie als Spalte,Zeile für NW;NO;SO;SW ein. Sehen Sie sich das Bild der Ecken an, bevor Sie sich auf ein Blatt verlassen.</translation>
    </message>
    <message>
      <source>The file “Flurkarte NO 3806.jpg” becomes sheet NO XXXVIII 6, with Hohenasperg on it.</source>
      <translation>Aus der Datei „Flurkarte NO 3806.jpg“ wird das Blatt NO XXXVIII 6, auf dem der Hohenasperg liegt.</translation>
    </message>
    <message>
      <source>Corners in pixels</source>
      <translation>Ecken in Pixeln</translation>
    </message>
    <message>
      <source>Survey system of those points</source>
      <translation>System dieser Punkte</translation>
    </message>
    <message>
      <source>Name of the sheet</source>
      <translation>Name des Blattes</translation>
    </message>
    <message>
      <source>… or its edges (west;south;east;north)</source>
      <translation>… oder seine Ränder (W;S;O;N)</translation>
    </message>
    <message>
      <source>CRS of those values</source>
      <translation>KBS dieser Werte</translation>
    </message>
    <message>
      <source>Placed sheet</source>
      <translation>Eingepasstes Blatt</translation>
    </message>
    <message>
      <source>PNG files (*.png)</source>
      <translation>PNG-Dateien (*.png)</translation>
    </message>
    <message>
      <source>Corners used</source>
      <translation>Verwendete Ecken</translation>
    </message>
    <message>
      <source>RMS of the misses at the points (m)</source>
      <translation>RMS der Abweichungen an den Punkten (m)</translation>
    </message>
    <message>
      <source>Scan</source>
      <translation>Scan</translation>
    </message>
    <message>
      <source>Points on a plan (column,row,x,y;…)</source>
      <translation>Punkte auf einem Plan (Spalte,Zeile,x,y;…)</translation>
    </message>
    <message>
      <source>A scan is placed by {points} or by {other}. Clear one.</source>
      <translation>Ein Scan wird über {points} oder über {other} eingepasst. Leeren Sie eines.</translation>
    </message>
    <message>
      <source>{output} must be a GeoTIFF: end its name with .tif.</source>
      <translation>{output} muss ein GeoTIFF sein: Der Name muss auf .tif enden.</translation>
    </message>
    <message>
      <source>a sheet that is given by the values at its frame</source>
      <translation>ein Blatt, das durch die Werte an seinem Rahmen gegeben ist</translation>
    </message>
    <message>
      <source>The frame was found at {corners}.</source>
      <translation>Der Rahmen wurde gefunden bei {corners}.</translation>
    </message>
    <message>
      <source>The scan is stored on its side or upside down, and was turned upright. The corners count in its pixels as they are stored.</source>
      <translation>Der Scan ist gedreht gespeichert und wurde aufgerichtet. Die Ecken zählen in seinen Pixeln, wie sie gespeichert sind.</translation>
    </message>
    <message>
      <source>You cancelled the run, so the sheet was not written.</source>
      <translation>Sie haben den Lauf abgebrochen, das Blatt wurde also nicht geschrieben.</translation>
    </message>
    <message>
      <source>Misses at the points (m): {misses}.</source>
      <translation>Abweichungen an den Punkten (m): {misses}.</translation>
    </message>
    <message>
      <source>By these corners, north is not at the top of the scan. Check that the first is the north-west corner.</source>
      <translation>Nach diesen Ecken liegt Norden auf dem Scan nicht oben. Prüfen Sie, ob die erste die Nordwestecke ist.</translation>
    </message>
    <message>
      <source>Sheet: {name}.</source>
      <translation>Blatt: {name}.</translation>
    </message>
    <message>
      <source>Place a folder of scans</source>
      <translation>Ordner mit Scans einpassen</translation>
    </message>
    <message>
      <source>scans,folder,georeference,map sheets,mosaic,VRT,batch,Flurkarte,Messtischblatt,TK25,Spezialkarte</source>
      <translation>Scans,Ordner,georeferenzieren,Kartenblätter,Mosaik,VRT,Stapel,Flurkarte,Messtischblatt,TK25,Spezialkarte</translation>
    </message>
    <message>
      <source>Puts all scanned sheets of a folder in their places, and joins them into one layer.
Each file must have its sheet in its name. A table lists every picture, and a report shows each one's corners. Pictures whose frame is doubtful are left out until you confirm their corners in the panel. Run it again with the same output folder to add what is new or changed. The scans are only read.
For Messtischblätter, give a rough place: it tells their old numbers from the new.</source>
      <translation>Legt alle gescannten Blätter eines Ordners an ihren Platz und fügt sie zu einem Layer zusammen.
Jede Datei muss ihr Blatt im Namen tragen. Eine Tabelle führt jedes Bild auf, und ein Bericht zeigt seine Ecken. Bilder mit zweifelhaftem Rahmen bleiben weg, bis Sie ihre Ecken im Bedienfeld bestätigen. Ein weiterer Lauf mit demselben Ausgabeordner ergänzt, was neu oder geändert ist. Die Scans werden nur gelesen.
Geben Sie bei Messtischblättern einen ungefähren Ort an: Er trennt alte Nummern von neuen.</translation>
    </message>
    <message>
      <source>A folder with “NO 3806.jpg” and “NO 3807.jpg” becomes one layer with both sheets side by side.</source>
      <translation>Ein Ordner mit „NO 3806.jpg“ und „NO 3807.jpg“ wird zu einem Layer mit beiden Blättern nebeneinander.</translation>
    </message>
    <message>
      <source>Folder of scans</source>
      <translation>Ordner mit Scans</translation>
    </message>
    <message>
      <source>Folder for the placed sheets</source>
      <translation>Ordner für die eingepassten Blätter</translation>
    </message>
    <message>
      <source>List of the scans</source>
      <translation>Liste der Scans</translation>
    </message>
    <message>
      <source>All sheets as one layer</source>
      <translation>Alle Blätter als ein Layer</translation>
    </message>
    <message>
      <source>Report with the corners</source>
      <translation>Bericht mit den Ecken</translation>
    </message>
    <message>
      <source>Number of placed pictures</source>
      <translation>Anzahl der eingepassten Bilder</translation>
    </message>
    <message>
      <source>Number of refused pictures</source>
      <translation>Anzahl der abgelehnten Bilder</translation>
    </message>
    <message>
      <source>Rename the file, or type its sheet in the panel.</source>
      <translation>Benennen Sie die Datei um oder geben Sie ihr Blatt im Bedienfeld ein.</translation>
    </message>
    <message>
      <source>{name} holds the sheets of an earlier run, not the scans.</source>
      <translation>{name} enthält die Blätter eines früheren Laufs und nicht die Scans.</translation>
    </message>
    <message>
      <source>The placed sheets lie in a temporary folder, which goes when QGIS is closed. To keep them, set {output_folder}.</source>
      <translation>Die eingepassten Blätter liegen in einem temporären Ordner, der beim Schließen von QGIS verschwindet. Um sie zu behalten, setzen Sie {output_folder}.</translation>
    </message>
    <message>
      <source>The report has {count} more remarks.</source>
      <translation>Im Bericht stehen {count} weitere Hinweise.</translation>
    </message>
    <message>
      <source>Sheets that an earlier run had placed, and that were kept as they are: {count}.</source>
      <translation>Blätter, die ein früherer Lauf eingepasst hatte und die unverändert blieben: {count}.</translation>
    </message>
    <message>
      <source>it holds no JPEG, PNG or TIFF files. The folders within it are not searched.</source>
      <translation>er enthält keine JPEG-, PNG- oder TIFF-Dateien. Seine Unterordner werden nicht durchsucht.</translation>
    </message>
    <message>
      <source>A GeoTIFF cannot hold this CRS, so the sheet will not open in its place. Choose one with an EPSG code as {target_crs}.</source>
      <translation>Ein GeoTIFF kann dieses KBS nicht speichern, das Blatt wird also nicht an seinem Platz erscheinen. Wählen Sie als {target_crs} eines mit EPSG-Code.</translation>
    </message>
    <message>
      <source>Map sheets</source>
      <translation>Kartenblätter</translation>
    </message>
    <message>
      <source>Württemberg,Baden,Bavaria,Bohemia,Moravia,Austria,stable cadastre,map sheet,Flurkarte,grid,index,Messtischblatt,TK25,Spezialkarte</source>
      <translation>Württemberg,Baden,Bayern,Böhmen,Mähren,Österreich,Stabiler Kataster,Kartenblatt,Flurkarte,Blattschnitt,Übersicht,Messtischblatt,TK25,Spezialkarte</translation>
    </message>
    <message>
      <source>Draws the sheets of a series, for an extent or a list of names.
Each sheet carries its edges in the old survey, and its corners on the map. In Württemberg, Bavaria and the Palatinate write NO XXXVIII 6, NO 38 6 or NO 3806; in Baden 239.31; in the Austrian stable cadastre W.C.II.14.ag or V.S.XII-13-13; for a Messtischblatt 4868; and for the Spezialkarte 3966, Zone 5 Kol. XXIV or, for a section, 3966/1.</source>
      <translation>Zeichnet die Blätter eines Kartenwerks, für eine Ausdehnung oder eine Liste von Namen.
Jedes Blatt trägt seine Ränder in der alten Vermessung und seine Ecken auf der Karte. Schreiben Sie in Württemberg, Bayern und der Pfalz NO XXXVIII 6, NO 38 6 oder NO 3806, in Baden 239.31, im österreichischen Stabilen Kataster W.C.II.14.ag oder V.S.XII-13-13, für ein Messtischblatt 4868 und für die Spezialkarte 3966, Zone 5 Kol. XXIV oder, für eine Sektion, 3966/1.</translation>
    </message>
    <message>
      <source>Hohenasperg lies on NO XXXVIII 6: x from 148000 to 152000 feet, y from 20000 to 24000 feet.</source>
      <translation>Der Hohenasperg liegt auf NO XXXVIII 6: x von 148000 bis 152000 Fuß, y von 20000 bis 24000 Fuß.</translation>
    </message>
    <message>
      <source>… or sheet names, separated by commas</source>
      <translation>… oder Blattbezeichnungen, durch Kommas getrennt</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Set {extent} or {sheets}.</source>
      <translation>Setzen Sie {extent} oder {sheets}.</translation>
    </message>
    <message>
      <source>These are taken as today's numbers, but are also old ones: {numbers}. If yours are old, choose the series with the old numbers.</source>
      <translation>Diese gelten als heutige Nummern, sind aber auch alte: {numbers}. Sind Ihre alt, wählen Sie das Kartenwerk mit den alten Nummern.</translation>
    </message>
    <message>
      <source>Soldner,Cassini,cadastre,ledger,Prussia,Berlin,Bavaria,Baden,Austria</source>
      <translation>Soldner,Cassini,Kataster,Koordinatenverzeichnis,Preußen,Berlin,Bayern,Baden,Österreich</translation>
    </message>
    <message>
      <source>In the system Müggelberg (Prussia 18), the point at latitude 52°31′ N, longitude 13°24′ E has x = 10930.128 m and y = −15421.707 m.</source>
      <translation>Im System Müggelberg (Preußen 18) hat der Punkt mit der Breite 52°31′ N und der Länge 13°24′ E x = 10930,128 m und y = −15421,707 m.</translation>
    </message>
    <message>
      <source>Map to Soldner coordinates</source>
      <translation>Von der Karte in Soldner-Koordinaten</translation>
    </message>
    <message>
      <source>Soldner coordinates</source>
      <translation>Soldner-Koordinaten</translation>
    </message>
    <message>
      <source>Gives points, lines and polygons their exact Soldner coordinates.
The abscissa x runs along the origin's meridian, and the ordinate y along the geodesic at a right angle to it.</source>
      <translation>Gibt Punkten, Linien und Flächen ihre strengen Soldner-Koordinaten.
Die Abszisse x läuft längs des Meridians des Nullpunkts, die Ordinate y längs der dazu rechtwinkligen geodätischen Linie.</translation>
    </message>
    <message>
      <source>Soldner coordinates to map</source>
      <translation>Von Soldner-Koordinaten auf die Karte</translation>
    </message>
    <message>
      <source>Soldner list on the map</source>
      <translation>Soldner-Liste auf der Karte</translation>
    </message>
    <message>
      <source>Puts a Soldner list, or a drawing digitised in its coordinates, on the map.
The abscissa x usually points north and the ordinate y east. The fields lat and lon are those of the old survey, for checking against the books. At the end you are told how far off the points may be.</source>
      <translation>Bringt eine Soldner-Liste oder eine in ihren Koordinaten digitalisierte Zeichnung auf die Karte.
Die Abszisse x weist meist nach Norden, die Ordinate y nach Osten. Die Felder lat und lon sind die der alten Vermessung, zum Vergleich mit den Büchern. Am Ende erfahren Sie, wie weit die Punkte abweichen können.</translation>
    </message>
    <message>
      <source>Convert between survey systems</source>
      <translation>Zwischen Koordinatensystemen umformen</translation>
    </message>
    <message>
      <source>Turns the x and y of one survey system into those of another.
Between systems of the same survey, such as two Prussian ones, the result is exact. Otherwise it is only as good as their places on today's map, and you are told how good that is.</source>
      <translation>Rechnet x und y eines Vermessungssystems in die eines anderen um.
Zwischen Systemen derselben Vermessung, etwa zwei preußischen, ist das Ergebnis streng. Sonst ist es nur so gut wie ihre Lage auf der heutigen Karte, und Sie erfahren, wie gut diese ist.</translation>
    </message>
    <message>
      <source>The origin of Müggelberg (Prussia 18), x = 0 and y = 0, has x = 10000 m and y = 40000 m in Soldner Berlin.</source>
      <translation>Der Nullpunkt Müggelberg (Preußen 18), x = 0 und y = 0, hat in Soldner Berlin x = 10000 m und y = 40000 m.</translation>
    </message>
    <message>
      <source>Converted coordinates</source>
      <translation>Umgeformte Koordinaten</translation>
    </message>
    <message>
      <source>From the system</source>
      <translation>Aus dem System</translation>
    </message>
    <message>
      <source>To the system</source>
      <translation>In das System</translation>
    </message>
    <message>
      <source>The two systems lie on different ellipsoids, and we do not know how those lie to each other. Set {datum} or {target_datum}.</source>
      <translation>Die beiden Systeme liegen auf verschiedenen Ellipsoiden, und wir wissen nicht, wie diese zueinander liegen. Setzen Sie {datum} oder {target_datum}.</translation>
    </message>
    <message>
      <source>Reduce lines: grid against ellipsoid</source>
      <translation>Strecken- und Richtungsreduktion</translation>
    </message>
    <message>
      <source>reduction,distortion,scale,direction,azimuth,length,ppm</source>
      <translation>Reduktion,Verzerrung,Maßstab,Richtungswinkel,Azimut,Strecke,ppm</translation>
    </message>
    <message>
      <source>Compares each straight line on a survey's grid with the geodesic between its ends.
The ends come from four fields, or are the first and last vertex of a line layer. Directions count clockwise from grid north; those at the far end lead onward, so add 180° for the books' back direction.</source>
      <translation>Vergleicht jede Gerade in der Ebene eines Koordinatensystems mit der geodätischen Linie zwischen ihren Endpunkten.
Die Endpunkte stammen aus vier Feldern oder sind erster und letzter Stützpunkt eines Linienlayers. Richtungswinkel zählen rechtsläufig von Gitternord; die im Endpunkt laufen fort, für die Gegenrichtung der Bücher sind also 180° zu addieren.</translation>
    </message>
    <message>
      <source>A line of 1000 m along the main axis is 57 ppm too long 68 km from a Soldner axis, but only 12.5 ppm 32 km from the Dessau axis.</source>
      <translation>Eine Strecke von 1000 m längs der Hauptachse ist 68 km von einer Soldner-Achse um 57 ppm zu lang, 32 km von der Dessauer Achse aber nur um 12,5 ppm.</translation>
    </message>
    <message>
      <source>Lines, or a table of their ends</source>
      <translation>Linien oder eine Tabelle ihrer Endpunkte</translation>
    </message>
    <message>
      <source>Abscissa x of the start</source>
      <translation>Abszisse x des Anfangspunkts</translation>
    </message>
    <message>
      <source>Ordinate y of the start</source>
      <translation>Ordinate y des Anfangspunkts</translation>
    </message>
    <message>
      <source>Abscissa x of the end</source>
      <translation>Abszisse x des Endpunkts</translation>
    </message>
    <message>
      <source>Ordinate y of the end</source>
      <translation>Ordinate y des Endpunkts</translation>
    </message>
    <message>
      <source>Line reductions</source>
      <translation>Reduktionen</translation>
    </message>
    <message>
      <source>both ends are the same point</source>
      <translation>beide Enden sind derselbe Punkt</translation>
    </message>
    <message>
      <source>Set {x_field}, {y_field}, {x2_field} and {y2_field}, or give a line layer.</source>
      <translation>Setzen Sie {x_field}, {y_field}, {x2_field} und {y2_field}, oder geben Sie einen Linienlayer an.</translation>
    </message>
    <message>
      <source>Fields of the ends: {names}.</source>
      <translation>Felder der Endpunkte: {names}.</translation>
    </message>
    <message>
      <source>CRS for a survey system</source>
      <translation>KBS für ein Koordinatensystem</translation>
    </message>
    <message>
      <source>CRS,projection,WKT,PROJ,Georeferencer,user CRS</source>
      <translation>KBS,Projektion,WKT,PROJ,Georeferenzierung,Benutzer-KBS</translation>
    </message>
    <message>
      <source>Gives a survey system a CRS, for the Georeferencer and for display on the fly.
Its coordinates are east and north in the system's unit. A CRS cannot follow most old systems exactly, so you are told how far it deviates.</source>
      <translation>Gibt einem Vermessungssystem ein KBS, für die Georeferenzierung und zur Anzeige.
Seine Koordinaten sind Ost und Nord in der Einheit des Systems. Den meisten alten Systemen kann ein KBS nicht genau folgen; Sie erfahren daher, wie weit es abweicht.</translation>
    </message>
    <message>
      <source>In the CRS of the Tübingen system, Stuttgart's Stiftsturm is at east 32552.36, north 99715.04.</source>
      <translation>Im KBS des Tübinger Systems liegt der Stuttgarter Stiftsturm bei Ost 32552,36, Nord 99715,04.</translation>
    </message>
    <message>
      <source>The user CRS could not be saved in {path}.</source>
      <translation>Das Benutzer-KBS konnte nicht in {path} gespeichert werden.</translation>
    </message>
    <message>
      <source>Greatest deviation (m)</source>
      <translation>Größte Abweichung (m)</translation>
    </message>
    <message>
      <source>This CRS carries its own datum shift, which many file formats drop. After saving a layer or a scan in it, check that it opens in its place, or assign the CRS again.</source>
      <translation>Dieses KBS trägt einen eigenen Datumsübergang, den viele Dateiformate verwerfen. Prüfen Sie nach dem Speichern eines Layers oder Scans, ob er an seinem Ort erscheint, oder weisen Sie das KBS erneut zu.</translation>
    </message>
    <message>
      <source>PROJ text cannot name a datum, and lies up to {metres} m from the WKT. Prefer the WKT.</source>
      <translation>PROJ-Text kann kein Datum benennen und liegt bis zu {metres} m neben dem WKT. Ziehen Sie das WKT vor.</translation>
    </message>
    <message>
      <source>Saved as {identifier}.</source>
      <translation>Gespeichert als {identifier}.</translation>
    </message>
    <message>
      <source>Save as a user CRS</source>
      <translation>Als Benutzer-KBS speichern</translation>
    </message>
    <message>
      <source>transverse axis,Dessau,Anhalt,Schulze,Jordan,conformal,congruent</source>
      <translation>querachsig,Dessau,Anhalt,Schulze,Jordan,konform,kongruent</translation>
    </message>
    <message>
      <source>In the Dessau system, the point at latitude 51°20′ N, longitude 29°48′7.8178″ east of Ferro has x = −55503.818 m and y = 34843.542 m.</source>
      <translation>Im Dessauer System hat der Punkt mit der Breite 51°20′ N und der Länge 29°48′7,8178″ östlich von Ferro x = −55503,818 m und y = 34843,542 m.</translation>
    </message>
    <message>
      <source>Map to transverse-axis coordinates</source>
      <translation>Von der Karte in querachsige Koordinaten</translation>
    </message>
    <message>
      <source>Transverse-axis coordinates</source>
      <translation>Querachsige Koordinaten</translation>
    </message>
    <message>
      <source>Gives points, lines and polygons their coordinates on a main axis that runs east and west.
The ordinate y runs along the geodesic that leaves the origin due east, and x north from it at a right angle. For Schulze's axes, choose x east, y south.</source>
      <translation>Gibt Punkten, Linien und Flächen ihre Koordinaten zu einer west-östlichen Hauptachse.
Die Ordinate y läuft längs der geodätischen Linie, die den Nullpunkt genau nach Osten verlässt, und x rechtwinklig dazu nach Norden. Für Schulzes Achsen wählen Sie x nach Ost, y nach Süd.</translation>
    </message>
    <message>
      <source>Transverse-axis coordinates to map</source>
      <translation>Von querachsigen Koordinaten auf die Karte</translation>
    </message>
    <message>
      <source>Transverse-axis list on the map</source>
      <translation>Querachsige Liste auf der Karte</translation>
    </message>
    <message>
      <source>Puts a list or a drawing in transverse-axis coordinates on the map.
The axes are Jordan's: x north, y east. For Schulze's axes, choose x east, y south.</source>
      <translation>Bringt eine Liste oder eine Zeichnung in querachsigen Koordinaten auf die Karte.
Die Achsen sind die Jordans: x nach Nord, y nach Ost. Für Schulzes Achsen wählen Sie x nach Ost, y nach Süd.</translation>
    </message>
    <message>
      <source>Württemberg,Wuerttemberg,Tübingen,Tuebingen,Soldner,Bohnenberger,Kohler,map sheet,ledger</source>
      <translation>Württemberg,Tübingen,Soldner,Bohnenberger,Kohler,Flurkarte,Landesvermessung,Koordinatenverzeichnis</translation>
    </message>
    <message>
      <source>Stuttgart's Stiftsturm has x = 99715.04 and y = 32552.36, in survey feet. It stands on sheet NO XXV 9, at latitude 48°46′36.88682″ N, longitude 26°50′27.81528″ east of Ferro on the survey's own datum.</source>
      <translation>Der Stuttgarter Stiftsturm hat x = 99715,04 und y = 32552,36, in Landesvermessungsfuß. Er steht auf Blatt NO XXV 9, im Datum der Landesvermessung in der Breite 48°46′36,88682″ N und der Länge 26°50′27,81528″ östlich von Ferro.</translation>
    </message>
    <message>
      <source>Map to Tübingen coordinates</source>
      <translation>Von der Karte in Tübinger Koordinaten</translation>
    </message>
    <message>
      <source>Tübingen coordinates</source>
      <translation>Tübinger Koordinaten</translation>
    </message>
    <message>
      <source>Gives points, lines and polygons their coordinates and map sheet in the Württemberg survey.
x runs north and y east from the Tübingen observatory, in survey feet.</source>
      <translation>Gibt Punkten, Linien und Flächen ihre Koordinaten und ihre Flurkarte in der württembergischen Landesvermessung.
x läuft von der Tübinger Sternwarte nach Nord und y nach Ost, in Landesvermessungsfuß.</translation>
    </message>
    <message>
      <source>Tübingen coordinates to map</source>
      <translation>Von Tübinger Koordinaten auf die Karte</translation>
    </message>
    <message>
      <source>Württemberg list on the map</source>
      <translation>Württembergische Liste auf der Karte</translation>
    </message>
    <message>
      <source>Puts a list or a drawing of the Württemberg survey on the map, and names each point's sheet.
The fields lat and lon are the survey's own, for checking against the books. The geometry is on today's map.</source>
      <translation>Bringt eine Liste oder eine Zeichnung der württembergischen Landesvermessung auf die Karte und nennt zu jedem Punkt die Flurkarte.
Die Felder lat und lon sind die der Landesvermessung, zum Vergleich mit den Büchern. Die Geometrie liegt auf der heutigen Karte.</translation>
    </message>
    <message>
      <source>A point in a survey system, as a map with the keys x, y, gamma, scale, lat, lon and, if the system has one series of sheets or you name one, sheet. The system is a key such as 'prussia-18', or the path of a system file. The CRS is the layer's unless given.</source>
      <translation>Ein Punkt in einem Vermessungssystem, als Abbildung mit den Schlüsseln x, y, gamma, scale, lat, lon und sheet, wenn das System nur ein Kartenwerk hat oder Sie eines nennen. Das System ist ein Schlüssel wie 'prussia-18' oder der Pfad einer Systemdatei. Ohne Angabe gilt das KBS des Layers.</translation>
    </message>
    <message>
      <source>The point on the map that has the abscissa x and the ordinate y in a survey system, in the layer's CRS unless one is given.</source>
      <translation>Der Punkt auf der Karte, der in einem Koordinatensystem die Abszisse x und die Ordinate y hat; ohne Angabe im KBS des Layers.</translation>
    </message>
    <message>
      <source>The map sheet that holds an abscissa and an ordinate. They are in the axes and unit of the series' system: survey feet in Württemberg, and metres elsewhere. For 'messtischblatt' and 'spezialkarte' they are the latitude and the longitude from Greenwich in the old survey.</source>
      <translation>Das Kartenblatt, auf dem eine Abszisse und eine Ordinate liegen. Sie stehen in den Achsen und der Einheit des Systems des Kartenwerks: Vermessungsfuß in Württemberg, sonst Meter. Für 'messtischblatt' und 'spezialkarte' sind es die Breite und die Länge von Greenwich in der alten Vermessung.</translation>
    </message>
    <message>
      <source>The sheet of a series that holds a point on today's map. The CRS is the layer's unless given.</source>
      <translation>Das Blatt eines Kartenwerks, auf dem ein Punkt der heutigen Karte liegt. Ohne Angabe gilt das KBS des Layers.</translation>
    </message>
    <message>
      <source>The length of the geodesic between two points. Angles may be numbers or text; the unit is a key, or its length in metres.</source>
      <translation>Die Länge der geodätischen Linie zwischen zwei Punkten. Winkel dürfen Zahlen oder Text sein; die Einheit ist ein Schlüssel oder ihre Länge in Metern.</translation>
    </message>
    <message>
      <source>The azimuth in degrees at which the geodesic leaves the first point for the second.</source>
      <translation>Das Azimut in Grad, unter dem die geodätische Linie vom ersten zum zweiten Punkt abgeht.</translation>
    </message>
    <message>
      <source>The end of the geodesic that leaves a point at an azimuth, as a map with the keys lat2, lon2, azi2 and back_azi, in degrees. Angles and the distance may be numbers or text; the unit is a key, or its length in metres.</source>
      <translation>Das Ende der geodätischen Linie, die einen Punkt unter einem Azimut verlässt, als Map mit den Schlüsseln lat2, lon2, azi2 und back_azi, in Grad. Winkel und Strecke dürfen Zahlen oder Text sein; die Einheit ist ein Schlüssel oder ihre Länge in Metern.</translation>
    </message>
    <message>
      <source>A latitude and longitude on a conformal sphere, as a map with the keys u, lam, m, log_m and k. They are taken on the sphere's own datum, and the longitude counts from wherever λ is to count from.</source>
      <translation>Breite und Länge auf einer konformen Kugel, als Map mit den Schlüsseln u, lam, m, log_m und k. Sie gelten im Datum der Kugel, und die Länge zählt von dort, von wo λ zählen soll.</translation>
    </message>
    <message>
      <source>The reverse of cg_to_sphere, as a map with the keys lat, lon, m, log_m and k.</source>
      <translation>Die Umkehrung von cg_to_sphere, als Map mit den Schlüsseln lat, lon, m, log_m und k.</translation>
    </message>
    <message>
      <source>Decimal degrees from an angle as people type it. The role 'latitude', 'longitude' or 'azimuth' checks its range and letter.</source>
      <translation>Dezimalgrad aus einem Winkel in üblicher Schreibweise. Die Rolle 'latitude', 'longitude' oder 'azimuth' prüft Wertebereich und Himmelsrichtung.</translation>
    </message>
    <message>
      <source>An angle as degrees, minutes and seconds. The role 'latitude' or 'longitude' adds a hemisphere letter.</source>
      <translation>Ein Winkel in Grad, Minuten und Sekunden. Die Rolle 'latitude' oder 'longitude' fügt die Himmelsrichtung an.</translation>
    </message>
    <message>
      <source>“{key}” is not one of: {keys}</source>
      <translation>„{key}“ ist keiner von diesen Werten: {keys}</translation>
    </message>
    <message>
      <source>There is no valid CRS: give the argument crs, such as 'EPSG:25832'.</source>
      <translation>Es gibt kein gültiges KBS: Geben Sie das Argument crs an, etwa 'EPSG:25832'.</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <source>The panel and the menu do not work in this version of QGIS. All tools are still in the Toolbox. Look for an update of the plugin; the log messages have the details.</source>
      <translation>Das Bedienfeld und das Menü funktionieren in dieser Version von QGIS nicht. Alle Werkzeuge stehen weiter in der Werkzeugkiste. Sehen Sie nach, ob es eine neuere Version der Erweiterung gibt; Einzelheiten stehen im Protokoll.</translation>
    </message>
    <message>
      <source>Click the start of the line, then its end.</source>
      <translation>Klicken Sie den Anfang der Linie an, dann ihr Ende.</translation>
    </message>
    <message>
      <source>Click the start of the line, and type its azimuth and its length.</source>
      <translation>Klicken Sie auf den Anfang der Linie und geben Sie ihr Azimut und ihre Strecke ein.</translation>
    </message>
    <message>
      <source>in {unit}, or with its unit</source>
      <translation>Einheit {unit}, oder eine eigene</translation>
    </message>
    <message>
      <source>This lies outside the system's area. For a line on today's map, choose the ellipsoid WGS 84.</source>
      <translation>Das liegt außerhalb des Systems. Wählen Sie für eine Linie auf der heutigen Karte das Ellipsoid WGS 84.</translation>
    </message>
    <message>
      <source>Nearest origins: {systems}</source>
      <translation>Nächste Nullpunkte: {systems}</translation>
    </message>
    <message>
      <source>Added to the scratch layer “{name}”. Save it to keep it.</source>
      <translation>Dem Temporärlayer „{name}“ hinzugefügt. Speichern Sie ihn, um ihn zu behalten.</translation>
    </message>
    <message>
      <source>No browser could be opened. The sheet is in the file {path}.</source>
      <translation>Es ließ sich kein Browser öffnen. Das Rechenblatt steht in der Datei {path}.</translation>
    </message>
    <message>
      <source>Points in {system}</source>
      <translation>Punkte in {system}</translation>
    </message>
    <message>
      <source>The point could not be added to the layer.</source>
      <translation>Der Punkt ließ sich dem Layer nicht hinzufügen.</translation>
    </message>
    <message>
      <source>Show origin and axes</source>
      <translation>Nullpunkt und Achsen zeigen</translation>
    </message>
    <message>
      <source>x; y, latitude; longitude, or a sheet</source>
      <translation>x; y, Breite; Länge oder ein Blatt</translation>
    </message>
    <message>
      <source>Finds the system that takes the typed x and y to about the middle of the map.</source>
      <translation>Sucht das System, das die eingegebenen x und y etwa in die Kartenmitte führt.</translation>
    </message>
    <message>
      <source>Copies the selected value, or all if none is selected.</source>
      <translation>Kopiert den gewählten Wert, ohne Auswahl alle.</translation>
    </message>
    <message>
      <source>Sheets</source>
      <translation>Kartenwerk</translation>
    </message>
    <message>
      <source>Read a point</source>
      <translation>Punkt ablesen</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Messen</translation>
    </message>
    <message>
      <source>Azimuth and length</source>
      <translation>Azimut und Strecke</translation>
    </message>
    <message>
      <source>That of the system</source>
      <translation>Das des Systems</translation>
    </message>
    <message>
      <source>Go</source>
      <translation>Los</translation>
    </message>
    <message>
      <source>Which system?</source>
      <translation>Welches System?</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>In Layer sammeln</translation>
    </message>
    <message>
      <source>No series chosen</source>
      <translation>Kein Kartenwerk gewählt</translation>
    </message>
    <message>
      <source>System</source>
      <translation>System</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <source>The length is negative, or over 100,000 km.</source>
      <translation>Die Strecke ist negativ oder länger als 100 000 km.</translation>
    </message>
    <message>
      <source>The length is read as {metres} m.</source>
      <translation>Die Strecke wird als {metres} m gelesen.</translation>
    </message>
    <message>
      <source>Latitude in the old survey</source>
      <translation>Breite, alte Vermessung</translation>
    </message>
    <message>
      <source>Longitude in the old survey</source>
      <translation>Länge, alte Vermessung</translation>
    </message>
    <message>
      <source>The azimuth cannot be read: {cause}.</source>
      <translation>Das Azimut ist nicht lesbar: {cause}.</translation>
    </message>
    <message>
      <source>The length cannot be read. Type a number, or one with its unit, as in 2.5 km or 40 Prussian rods.</source>
      <translation>Die Strecke ist nicht lesbar. Geben Sie eine Zahl ein, auch mit Einheit, etwa 2,5 km oder 40 preußische Ruten.</translation>
    </message>
    <message>
      <source>By way of the Gauss sphere</source>
      <translation>Über die Gaußsche Kugel</translation>
    </message>
    <message>
      <source>Finding the system</source>
      <translation>Das System wird gesucht</translation>
    </message>
    <message>
      <source>As an old number it is today's {name}.</source>
      <translation>Als alte Nummer ist es das heutige Blatt {name}.</translation>
    </message>
    <message>
      <source>That of your list</source>
      <translation>Das Ihrer Liste</translation>
    </message>
    <message>
      <source>The two values were exchanged: your second one is x.</source>
      <translation>Die beiden Werte wurden vertauscht: Ihr zweiter ist x.</translation>
    </message>
    <message>
      <source>The point lies outside this system's area.</source>
      <translation>Der Punkt liegt außerhalb des Gebiets dieses Systems.</translation>
    </message>
    <message>
      <source>Abscissa x</source>
      <translation>Abszisse x</translation>
    </message>
    <message>
      <source>Ordinate y</source>
      <translation>Ordinate y</translation>
    </message>
    <message>
      <source>Latitude today</source>
      <translation>Breite heute</translation>
    </message>
    <message>
      <source>Longitude today</source>
      <translation>Länge heute</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Konvergenz</translation>
    </message>
    <message>
      <source>Length in the survey</source>
      <translation>Strecke der Vermessung</translation>
    </message>
    <message>
      <source>Grid length</source>
      <translation>Ebene Strecke</translation>
    </message>
    <message>
      <source>Azimuth at the start</source>
      <translation>Azimut am Anfang</translation>
    </message>
    <message>
      <source>Azimuth at the end</source>
      <translation>Azimut am Ende</translation>
    </message>
    <message>
      <source>Grid direction t</source>
      <translation>Richtungswinkel t</translation>
    </message>
    <message>
      <source>Direction T at the start</source>
      <translation>Richtung T am Anfang</translation>
    </message>
    <message>
      <source>Direction T at the end</source>
      <translation>Richtung T am Ende</translation>
    </message>
    <message>
      <source>Both ends are the same point. Click another end.</source>
      <translation>Beide Enden sind derselbe Punkt. Klicken Sie ein anderes Ende an.</translation>
    </message>
    <message>
      <source>Off the exact result by</source>
      <translation>Abstand vom strengen Wert</translation>
    </message>
    <message>
      <source>This is computed on {datum}.</source>
      <translation>Gerechnet wird auf {datum}.</translation>
    </message>
    <message>
      <source>today's latitude and longitude</source>
      <translation>heutige Breite und Länge</translation>
    </message>
    <message>
      <source>the old survey's latitude and longitude</source>
      <translation>Breite und Länge der alten Vermessung</translation>
    </message>
    <message>
      <source>x and y</source>
      <translation>x und y</translation>
    </message>
    <message>
      <source>u and λ on the sphere</source>
      <translation>u und λ auf der Kugel</translation>
    </message>
    <message>
      <source>This is read as {taken}. Or did you mean: {others}?</source>
      <translation>Das wird gelesen als {taken}. Oder meinten Sie: {others}?</translation>
    </message>
    <message>
      <source>The first candidate fits. Click it to use it.</source>
      <translation>Der erste Vorschlag passt. Klicken Sie ihn an, um ihn zu verwenden.</translation>
    </message>
    <message>
      <source>The system is not certain. Click each candidate, and see which one hits the point.</source>
      <translation>Das System ist nicht sicher. Klicken Sie jeden Vorschlag an, und sehen Sie, welcher den Punkt trifft.</translation>
    </message>
    <message>
      <source>The middle of the map must be within {reach} of the point.</source>
      <translation>Die Kartenmitte darf höchstens {reach} vom Punkt entfernt sein.</translation>
    </message>
    <message>
      <source>Start here</source>
      <translation>Hier beginnen</translation>
    </message>
    <message>
      <source>Classical Geodesy: put an old list on the map</source>
      <translation>Classical Geodesy: eine alte Liste auf die Karte bringen</translation>
    </message>
    <message>
      <source>Open the example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <source>Read and find single points</source>
      <translation>Einzelne Punkte ablesen und finden</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Handbuch (englisch)</translation>
    </message>
    <message>
      <source>Open the model “{name}”</source>
      <translation>Modell „{name}“ öffnen</translation>
    </message>
    <message>
      <source>The village today (made up)</source>
      <translation>Das Dorf heute (erfunden)</translation>
    </message>
    <message>
      <source>Type any part of a name to find it.</source>
      <translation>Tippen Sie einen beliebigen Teil eines Namens, um ihn zu finden.</translation>
    </message>
    <message>
      <source>A control point is a point of your list that you can still find today, such as a church tower. Skip those that are gone. Five round your area are enough.</source>
      <translation>Ein Passpunkt ist ein Punkt Ihrer Liste, den Sie heute noch finden, etwa ein Kirchturm. Überspringen Sie die verschwundenen. Fünf rund um Ihr Gebiet genügen.</translation>
    </message>
    <message>
      <source>Next: add scans</source>
      <translation>Weiter: Scans hinzufügen</translation>
    </message>
    <message>
      <source>Click on the map where point {name} is today.</source>
      <translation>Klicken Sie auf der Karte dorthin, wo Punkt {name} heute liegt.</translation>
    </message>
    <message>
      <source>The blue outline is your list. If the grey one suits the map better, mirror it.</source>
      <translation>Der blaue Umriss ist Ihre Liste. Passt der graue besser zur Karte, so spiegeln Sie sie.</translation>
    </message>
    <message>
      <source>Choose a point that you know from the list above, and click its place. One point may reveal the system. Two put any list on the map, and a third checks it.</source>
      <translation>Wählen Sie oben einen Punkt, den Sie kennen, und klicken Sie auf seine Lage. Ein Punkt kann das System verraten. Zwei bringen jede Liste auf die Karte, und ein dritter prüft sie.</translation>
    </message>
    <message>
      <source>Take control points from a layer</source>
      <translation>Passpunkte aus einem Layer übernehmen</translation>
    </message>
    <message>
      <source>Save the system as a file…</source>
      <translation>System als Datei speichern…</translation>
    </message>
    <message>
      <source>Show the report of the fit</source>
      <translation>Bericht der Einpassung anzeigen</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <source>Mirror the list</source>
      <translation>Liste spiegeln</translation>
    </message>
    <message>
      <source>Until that is mended, the points lie as they did without control points.</source>
      <translation>Bis das behoben ist, liegen die Punkte wie ohne Passpunkte.</translation>
    </message>
    <message>
      <source>This is the place of point {other} already, so nothing was changed. Click where point {name} is.</source>
      <translation>Hier liegt schon Punkt {other}, daher wurde nichts geändert. Klicken Sie dorthin, wo Punkt {name} liegt.</translation>
    </message>
    <message>
      <source>Skip</source>
      <translation>Überspringen</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Every point of the list has its control point.</source>
      <translation>Jeder Punkt der Liste hat seinen Passpunkt.</translation>
    </message>
    <message>
      <source>How far the fit puts the point from where you clicked.</source>
      <translation>Wie weit die Einpassung den Punkt von Ihrem Klick entfernt legt.</translation>
    </message>
    <message>
      <source>Clear a tick to fit without that point.</source>
      <translation>Entfernen Sie einen Haken, um ohne diesen Punkt einzupassen.</translation>
    </message>
    <message>
      <source>The same, if the fit is made without this point.</source>
      <translation>Dasselbe, wenn ohne diesen Punkt eingepasst wird.</translation>
    </message>
    <message>
      <source>A spreadsheet…</source>
      <translation>Eine Tabelle…</translation>
    </message>
    <message>
      <source>A GeoPackage, for a GIS…</source>
      <translation>Ein GeoPackage, für ein GIS…</translation>
    </message>
    <message>
      <source>GPX, for a GPS receiver or a phone…</source>
      <translation>GPX, für ein GPS-Gerät oder Telefon…</translation>
    </message>
    <message>
      <source>KML, for a globe or a web map…</source>
      <translation>KML, für einen Globus oder eine Webkarte…</translation>
    </message>
    <message>
      <source>Save a copy of the whole work…</source>
      <translation>Eine Kopie der ganzen Arbeit speichern…</translation>
    </message>
    <message>
      <source>The points are in {path}, each with how far off it may be.</source>
      <translation>Die Punkte stehen in {path}, jeder mit der Angabe, wie weit er abweichen kann.</translation>
    </message>
    <message>
      <source>Exporting the points</source>
      <translation>Die Punkte werden exportiert</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Export</translation>
    </message>
    <message>
      <source>The whole work is in the folder {folder}. Hand that on, and open {project} in it.</source>
      <translation>Die ganze Arbeit liegt im Ordner {folder}. Geben Sie ihn weiter, und öffnen Sie darin {project}.</translation>
    </message>
    <message>
      <source>{name} today</source>
      <translation>{name} heute</translation>
    </message>
    <message>
      <source>{path} holds your list, your work or a layer of the project, and was left as it is. Choose another name.</source>
      <translation>{path} enthält Ihre Liste, Ihre Arbeit oder einen Layer des Projekts und blieb unverändert. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>Where shall the copy's folder go?</source>
      <translation>Wohin soll der Ordner der Kopie?</translation>
    </message>
    <message>
      <source>Copying the scans</source>
      <translation>Die Scans werden kopiert</translation>
    </message>
    <message>
      <source>The panel is still at work. Try again when it has finished.</source>
      <translation>Das Bedienfeld arbeitet noch. Versuchen Sie es erneut, wenn es fertig ist.</translation>
    </message>
    <message>
      <source>It lacks files of these scans, which are gone: {names}.</source>
      <translation>Es fehlen Dateien dieser Scans, die nicht mehr vorhanden sind: {names}.</translation>
    </message>
    <message>
      <source>You cancelled, so nothing was written.</source>
      <translation>Sie haben abgebrochen, daher wurde nichts geschrieben.</translation>
    </message>
    <message>
      <source>No copy was saved.</source>
      <translation>Es wurde keine Kopie gespeichert.</translation>
    </message>
    <message>
      <source>Save the system as</source>
      <translation>System speichern unter</translation>
    </message>
    <message>
      <source>That is your list, which is never overwritten. Choose another name.</source>
      <translation>Das ist Ihre Liste, die nie überschrieben wird. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>The system is saved. The tools in the Toolbox take this file in the place of a system.</source>
      <translation>Das System ist gespeichert. Die Werkzeuge der Werkzeugkiste nehmen diese Datei anstelle eines Systems.</translation>
    </message>
    <message>
      <source>Project CRS</source>
      <translation>Projekt-KBS</translation>
    </message>
    <message>
      <source>Use a layer as the list</source>
      <translation>Einen Layer als Liste verwenden</translation>
    </message>
    <message>
      <source>Until then, the map is not up to date.</source>
      <translation>Bis dahin ist die Karte nicht aktuell.</translation>
    </message>
    <message>
      <source>You cancelled, so the points on the map are not up to date.</source>
      <translation>Sie haben abgebrochen, die Punkte auf der Karte sind also nicht aktuell.</translation>
    </message>
    <message>
      <source>Open a list…</source>
      <translation>Liste öffnen…</translation>
    </message>
    <message>
      <source>Close this list</source>
      <translation>Diese Liste schließen</translation>
    </message>
    <message>
      <source>Where shall the work be kept?</source>
      <translation>Wo soll die Arbeit liegen?</translation>
    </message>
    <message>
      <source>From now on your work is kept in {path}.</source>
      <translation>Ihre Arbeit liegt von nun an in {path}.</translation>
    </message>
    <message>
      <source>The changes are taken in. Undo takes them back.</source>
      <translation>Die Änderungen sind übernommen. „Rückgängig“ nimmt sie zurück.</translation>
    </message>
    <message>
      <source>Your last changes cannot be saved. Choose a folder for them, or cancel to give them up.</source>
      <translation>Ihre letzten Änderungen lassen sich nicht speichern. Wählen Sie einen Ordner dafür, oder brechen Sie ab, um sie aufzugeben.</translation>
    </message>
    <message>
      <source>QGIS cannot show a GeoPackage in {path}, because of a % or a | in that name. Choose another folder.</source>
      <translation>QGIS kann in {path} kein GeoPackage anzeigen, weil der Name ein % oder ein | enthält. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <source>Another program is reading the work's file, so a copy of it would lack your last changes. Close that program, or choose “Save a copy of the whole work” under “Export”.</source>
      <translation>Ein anderes Programm liest die Arbeitsdatei; einer Kopie davon würden Ihre letzten Änderungen fehlen. Schließen Sie das Programm, oder wählen Sie unter „Export“ „Eine Kopie der ganzen Arbeit speichern“.</translation>
    </message>
    <message>
      <source>Your last changes could not be saved when this work was closed, and were set aside.</source>
      <translation>Ihre letzten Änderungen ließen sich beim Schließen dieser Arbeit nicht speichern und wurden beiseitegelegt.</translation>
    </message>
    <message>
      <source>Your last changes to {name} could not be saved, and were set aside in {path}.</source>
      <translation>Ihre letzten Änderungen an {name} ließen sich nicht speichern und wurden in {path} beiseitegelegt.</translation>
    </message>
    <message>
      <source>Keep both: go on in a copy</source>
      <translation>Beides behalten: in einer Kopie fortfahren</translation>
    </message>
    <message>
      <source>Go on with the other window's</source>
      <translation>Mit dem Stand des anderen Fensters fortfahren</translation>
    </message>
    <message>
      <source>Keep the work in another folder…</source>
      <translation>Die Arbeit in einem anderen Ordner ablegen…</translation>
    </message>
    <message>
      <source>Take in the changes that were set aside</source>
      <translation>Beiseitegelegte Änderungen übernehmen</translation>
    </message>
    <message>
      <source>Open a list</source>
      <translation>Liste öffnen</translation>
    </message>
    <message>
      <source>Rows read from {name}: {count}.</source>
      <translation>Aus {name} gelesene Zeilen: {count}.</translation>
    </message>
    <message>
      <source>Once the list is on the map, your work is saved as you go, in {path}.</source>
      <translation>Sobald die Liste auf der Karte ist, wird Ihre Arbeit laufend gespeichert, in {path}.</translation>
    </message>
    <message>
      <source>Your list is {name}.</source>
      <translation>Ihre Liste ist {name}.</translation>
    </message>
    <message>
      <source>Takes in what you have corrected in your file.</source>
      <translation>Übernimmt, was Sie in Ihrer Datei berichtigt haben.</translation>
    </message>
    <message>
      <source>0 means that the list has no header.</source>
      <translation>0 bedeutet, dass die Liste keinen Tabellenkopf hat.</translation>
    </message>
    <message>
      <source>It may be a text file or a spreadsheet, with x and y for each point. You need not know its system. Your file is only read, never changed.</source>
      <translation>Sie kann eine Textdatei oder eine Tabelle sein, mit x und y für jeden Punkt. Ihr System müssen Sie nicht kennen. Ihre Datei wird nur gelesen, nie verändert.</translation>
    </message>
    <message>
      <source>Next: place the list</source>
      <translation>Weiter: Liste verorten</translation>
    </message>
    <message>
      <source>Your work is saved as you go, in {path}.</source>
      <translation>Ihre Arbeit wird laufend gespeichert, in {path}.</translation>
    </message>
    <message>
      <source>Read again</source>
      <translation>Neu lesen</translation>
    </message>
    <message>
      <source>Another list</source>
      <translation>Andere Liste</translation>
    </message>
    <message>
      <source>Open your list of old coordinates with the button at the bottom.</source>
      <translation>Öffnen Sie Ihre Liste alter Koordinaten mit dem Knopf ganz unten.</translation>
    </message>
    <message>
      <source>Lists and earlier work (*.csv *.tsv *.txt *.xlsx *.ods *.points *.gpkg);;All files (*)</source>
      <translation>Listen und frühere Arbeit (*.csv *.tsv *.txt *.xlsx *.ods *.points *.gpkg);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>QGIS cannot show a GeoPackage with a % or a | in its name or its folder's. So your work goes on in a copy, {path}.</source>
      <translation>QGIS kann kein GeoPackage anzeigen, dessen Name oder Ordner ein % oder ein | enthält. Ihre Arbeit geht deshalb in einer Kopie weiter: {path}.</translation>
    </message>
    <message>
      <source>Your last changes were set aside in {path}, which “Open a list” opens too.</source>
      <translation>Ihre letzten Änderungen wurden in {path} beiseitegelegt; „Liste öffnen“ öffnet auch diese Datei.</translation>
    </message>
    <message>
      <source>Reading the list</source>
      <translation>Die Liste wird gelesen</translation>
    </message>
    <message>
      <source>The list has not changed. If you have corrected it, save it first.</source>
      <translation>Die Liste hat sich nicht geändert. Haben Sie sie berichtigt, so speichern Sie sie zuerst.</translation>
    </message>
    <message>
      <source>The layer that this list came from is no longer in the project.</source>
      <translation>Der Layer, aus dem diese Liste stammt, ist nicht mehr im Projekt.</translation>
    </message>
    <message>
      <source>These rows are not on the map. Correct them in your file, and press “Read again” in step 1.</source>
      <translation>Diese Zeilen sind nicht auf der Karte. Berichtigen Sie sie in Ihrer Datei, und drücken Sie in Schritt 1 „Neu lesen“.</translation>
    </message>
    <message>
      <source>Adds OpenStreetMap, which needs the internet, and a map of borders.</source>
      <translation>Fügt OpenStreetMap hinzu, das Internet braucht, und eine Karte der Grenzen.</translation>
    </message>
    <message>
      <source>I know where some of the points are</source>
      <translation>Ich weiß, wo einige Punkte liegen</translation>
    </message>
    <message>
      <source>latitude; longitude</source>
      <translation>Breite; Länge</translation>
    </message>
    <message>
      <source>Next: add control points</source>
      <translation>Weiter: Passpunkte setzen</translation>
    </message>
    <message>
      <source>The system is being looked for.</source>
      <translation>Das System wird gesucht.</translation>
    </message>
    <message>
      <source>No system was found. Click another place, or show us points that you know.</source>
      <translation>Kein System gefunden. Klicken Sie einen anderen Ort an, oder zeigen Sie uns Punkte, die Sie kennen.</translation>
    </message>
    <message>
      <source>Click on the map near any one of the points.</source>
      <translation>Klicken Sie auf der Karte in die Nähe irgendeines der Punkte.</translation>
    </message>
    <message>
      <source>Several systems fit. Click the number that lies in the right place, on the map or below.</source>
      <translation>Mehrere Systeme passen. Klicken Sie die Nummer an, die am richtigen Ort liegt, auf der Karte oder hier.</translation>
    </message>
    <message>
      <source>The points are on the map. Check that they lie where you expect.</source>
      <translation>Die Punkte sind auf der Karte. Prüfen Sie, ob sie liegen, wo Sie sie erwarten.</translation>
    </message>
    <message>
      <source>The points land {distance} from where you clicked.</source>
      <translation>Die Punkte landen {distance} von Ihrem Klick.</translation>
    </message>
    <message>
      <source>Add a map to click on</source>
      <translation>Karte zum Anklicken hinzufügen</translation>
    </message>
    <message>
      <source>Click another place</source>
      <translation>Einen anderen Ort anklicken</translation>
    </message>
    <message>
      <source>Only the first {count} rows are listed.</source>
      <translation>Nur die ersten {count} Zeilen sind aufgeführt.</translation>
    </message>
    <message>
      <source>That is the reverse of what their names say.</source>
      <translation>Das ist das Gegenteil dessen, was ihre Namen sagen.</translation>
    </message>
    <message>
      <source>… or type the place</source>
      <translation>… oder Ort eingeben</translation>
    </message>
    <message>
      <source>This work was changed in another window. You see it as it is now.</source>
      <translation>Diese Arbeit wurde in einem anderen Fenster geändert. Sie sehen ihren jetzigen Stand.</translation>
    </message>
    <message>
      <source>Some scans were placed with an earlier fit or other points, so they no longer match the list.</source>
      <translation>Einige Scans wurden mit einer früheren Anpassung oder anderen Punkten eingepasst und passen daher nicht mehr zur Liste.</translation>
    </message>
    <message>
      <source>Lay the old map beneath your points.</source>
      <translation>Legen Sie die alte Karte unter Ihre Punkte.</translation>
    </message>
    <message>
      <source>A sheet's name fixes its place, so you only check the four corners of its frame. On a plan without a frame, you click points of your list.</source>
      <translation>Der Name eines Blattes bestimmt seine Lage; Sie prüfen nur die vier Ecken seines Rahmens. Auf einem Plan ohne Rahmen klicken Sie Punkte Ihrer Liste an.</translation>
    </message>
    <message>
      <source>Add a scan…</source>
      <translation>Scan hinzufügen…</translation>
    </message>
    <message>
      <source>Open a scan</source>
      <translation>Scan öffnen</translation>
    </message>
    <message>
      <source>Add a folder of scans…</source>
      <translation>Ordner mit Scans hinzufügen…</translation>
    </message>
    <message>
      <source>Place them again</source>
      <translation>Erneut einpassen</translation>
    </message>
    <message>
      <source>{name} was not placed again.</source>
      <translation>{name} wurde nicht erneut eingepasst.</translation>
    </message>
    <message>
      <source>1 List</source>
      <translation>1 Liste</translation>
    </message>
    <message>
      <source>2 Place</source>
      <translation>2 Ort</translation>
    </message>
    <message>
      <source>3 Improve</source>
      <translation>3 Verbessern</translation>
    </message>
    <message>
      <source>4 Scans</source>
      <translation>4 Scans</translation>
    </message>
    <message>
      <source>Undo (Ctrl+Z)</source>
      <translation>Rückgängig (Strg+Z)</translation>
    </message>
    <message>
      <source>Redo (Ctrl+Y)</source>
      <translation>Wiederholen (Strg+Y)</translation>
    </message>
    <message>
      <source>Go on clicking on the map</source>
      <translation>Weiter auf der Karte klicken</translation>
    </message>
    <message>
      <source>Show all points</source>
      <translation>Alle Punkte zeigen</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Einzelheiten</translation>
    </message>
    <message>
      <source>Try again</source>
      <translation>Erneut versuchen</translation>
    </message>
    <message>
      <source>From a system file…</source>
      <translation>Aus einer Systemdatei…</translation>
    </message>
    <message>
      <source>Choose it, if you know it</source>
      <translation>Wählen, falls bekannt</translation>
    </message>
    <message>
      <source>Open a system file</source>
      <translation>Systemdatei öffnen</translation>
    </message>
    <message>
      <source>The list has changed, and these control points with it: {names}.</source>
      <translation>Die Liste hat sich geändert, und mit ihr diese Passpunkte: {names}.</translation>
    </message>
    <message>
      <source>These control points match no row of the list any more, and keep their old x and y: {names}. Remove them if those were wrong.</source>
      <translation>Diese Passpunkte passen zu keiner Zeile der Liste mehr und behalten ihr altes x und y: {names}. Entfernen Sie sie, falls diese Werte falsch waren.</translation>
    </message>
    <message>
      <source>Fitting the system</source>
      <translation>Das System wird eingepasst</translation>
    </message>
    <message>
      <source>Placing the points</source>
      <translation>Die Punkte werden verortet</translation>
    </message>
    <message>
      <source>Until you choose, the points lie where number 1 puts them.</source>
      <translation>Bis Sie wählen, liegen die Punkte dort, wohin Nummer 1 sie legt.</translation>
    </message>
    <message>
      <source>The system is not certain.</source>
      <translation>Das System ist nicht sicher.</translation>
    </message>
    <message>
      <source>The control points are not used; step 3 says why.</source>
      <translation>Die Passpunkte werden nicht verwendet; Schritt 3 nennt den Grund.</translation>
    </message>
    <message>
      <source>The scans no longer match; place them again in step 4.</source>
      <translation>Die Scans passen nicht mehr; passen Sie sie in Schritt 4 erneut ein.</translation>
    </message>
    <message>
      <source>Rows that are not on the map: {count}; step 2 lists them.</source>
      <translation>Zeilen, die nicht auf der Karte sind: {count}; Schritt 2 nennt sie.</translation>
    </message>
    <message>
      <source>See the remarks on the control points in step 3.</source>
      <translation>Beachten Sie die Hinweise zu den Passpunkten in Schritt 3.</translation>
    </message>
    <message>
      <source>Open in the graphical modeler</source>
      <translation>In der grafischen Modellierung öffnen</translation>
    </message>
    <message>
      <source>A copy of the model is in {path}. Open it in the graphical modeler.</source>
      <translation>Eine Kopie des Modells liegt in {path}. Öffnen Sie sie in der grafischen Modellierung.</translation>
    </message>
    <message>
      <source>Your list</source>
      <translation>Ihre Liste</translation>
    </message>
    <message>
      <source>Single points</source>
      <translation>Einzelne Punkte</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Reading the scan…</source>
      <translation>Der Scan wird gelesen…</translation>
    </message>
    <message>
      <source>Click the frame's {corner} corner. The wheel zooms.</source>
      <translation>Klicken Sie auf die {corner}-Ecke des Rahmens. Das Mausrad zoomt.</translation>
    </message>
    <message>
      <source>The corners that you see are only a guess.</source>
      <translation>Die gezeigten Ecken sind nur eine Vermutung.</translation>
    </message>
    <message>
      <source>that of your list</source>
      <translation>die Ihrer Liste</translation>
    </message>
    <message>
      <source>optional; replaces the system</source>
      <translation>optional; ersetzt das System</translation>
    </message>
    <message>
      <source>Whole scan</source>
      <translation>Ganzer Scan</translation>
    </message>
    <message>
      <source>Clear the corners</source>
      <translation>Ecken löschen</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <source>Looking for the frame</source>
      <translation>Der Rahmen wird gesucht</translation>
    </message>
    <message>
      <source>Each circle must lie on a corner of the innermost line round the map. A click moves it.</source>
      <translation>Jeder Kreis muss auf einer Ecke der innersten Linie um die Karte liegen. Ein Klick versetzt ihn.</translation>
    </message>
    <message>
      <source>Any other, by the values at its frame</source>
      <translation>Ein anderes, nach den Werten am Rahmen</translation>
    </message>
    <message>
      <source>A plan, by points on it</source>
      <translation>Ein Plan, über Punkte darauf</translation>
    </message>
    <message>
      <source>west; south; east; north</source>
      <translation>West; Süd; Ost; Nord</translation>
    </message>
    <message>
      <source>Not known</source>
      <translation>Nicht bekannt</translation>
    </message>
    <message>
      <source>It has no frame: place it by points</source>
      <translation>Ohne Rahmen: über Punkte einpassen</translation>
    </message>
    <message>
      <source>Confirm and place the sheet</source>
      <translation>Bestätigen und Blatt einpassen</translation>
    </message>
    <message>
      <source>Old number or new?…</source>
      <translation>Alte Nummer oder neue?…</translation>
    </message>
    <message>
      <source>beside your work</source>
      <translation>neben Ihrer Arbeit</translation>
    </message>
    <message>
      <source>a temporary file</source>
      <translation>eine temporäre Datei</translation>
    </message>
    <message>
      <source>Their CRS</source>
      <translation>Deren KBS</translation>
    </message>
    <message>
      <source>Meridian</source>
      <translation>Nullmeridian</translation>
    </message>
    <message>
      <source>Type the sheet's name, or choose another series.</source>
      <translation>Geben Sie den Namen des Blattes ein, oder wählen Sie ein anderes Kartenwerk.</translation>
    </message>
    <message>
      <source>The number {number} does not tell where the sheet lies.</source>
      <translation>Die Nummer {number} sagt nicht, wo das Blatt liegt.</translation>
    </message>
    <message>
      <source>Choose a scan.</source>
      <translation>Wählen Sie einen Scan.</translation>
    </message>
    <message>
      <source>If it is a plan without a frame, place it by points.</source>
      <translation>Ist es ein Plan ohne Rahmen, passen Sie ihn über Punkte ein.</translation>
    </message>
    <message>
      <source>Type the four values that are printed at the frame, and it will be looked for.</source>
      <translation>Geben Sie die vier Werte ein, die am Rahmen stehen; dann wird er gesucht.</translation>
    </message>
    <message>
      <source>Type the sheet's name, and its frame will be looked for.</source>
      <translation>Geben Sie den Namen des Blatts ein; dann wird sein Rahmen gesucht.</translation>
    </message>
    <message>
      <source>The map shows the new sheet from a temporary file.</source>
      <translation>Die Karte zeigt das neue Blatt aus einer temporären Datei.</translation>
    </message>
    <message>
      <source>Pictures that were not placed</source>
      <translation>Nicht eingepasste Bilder</translation>
    </message>
    <message>
      <source>All pictures</source>
      <translation>Alle Bilder</translation>
    </message>
    <message>
      <source>“{name}”, within the folder of scans</source>
      <translation>„{name}“ im Ordner mit den Scans</translation>
    </message>
    <message>
      <source>Choose the folder with your scans and their series, and press “Place the folder”.</source>
      <translation>Wählen Sie den Ordner mit Ihren Scans und deren Kartenwerk, und drücken Sie „Ordner einpassen“.</translation>
    </message>
    <message>
      <source>Confirm the corners and go on</source>
      <translation>Ecken bestätigen und weiter</translation>
    </message>
    <message>
      <source>Rough place</source>
      <translation>Ungefährer Ort</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Go through</source>
      <translation>Durchgehen</translation>
    </message>
    <message>
      <source>The run was stopped. Press “Place the folder” to go on where it was.</source>
      <translation>Der Lauf wurde angehalten. Drücken Sie „Ordner einpassen“, um dort fortzufahren.</translation>
    </message>
    <message>
      <source>{number} of {count}: {file}</source>
      <translation>{number} von {count}: {file}</translation>
    </message>
    <message>
      <source>Place the folder</source>
      <translation>Ordner einpassen</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>Bericht öffnen</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <source>Click it…</source>
      <translation>Anklicken…</translation>
    </message>
    <message>
      <source>The corners that you confirmed are kept, but those sheets may not be on the map yet. Add the folder again, and press “Place the folder”.</source>
      <translation>Die bestätigten Ecken bleiben erhalten, doch sind diese Blätter vielleicht noch nicht auf der Karte. Fügen Sie den Ordner erneut hinzu und drücken Sie „Ordner einpassen“.</translation>
    </message>
    <message>
      <source>There is no such folder. Choose the one that holds your scans.</source>
      <translation>Diesen Ordner gibt es nicht. Wählen Sie den, der Ihre Scans enthält.</translation>
    </message>
    <message>
      <source>The scans are being placed.</source>
      <translation>Die Scans werden eingepasst.</translation>
    </message>
    <message>
      <source>Type the name of this sheet first.</source>
      <translation>Geben Sie zuerst den Namen dieses Blatts ein.</translation>
    </message>
    <message>
      <source>The sheets that you confirmed are being placed. Then this window closes.</source>
      <translation>Die bestätigten Blätter werden eingepasst. Danach schließt sich dieses Fenster.</translation>
    </message>
    <message>
      <source>No number in this folder has two readings, so no place is needed.</source>
      <translation>Keine Nummer in diesem Ordner hat zwei Lesarten; ein Ort ist also nicht nötig.</translation>
    </message>
    <message>
      <source>These corners cannot be the sheet's: {cause}.</source>
      <translation>Diese Ecken können nicht die des Blatts sein: {cause}.</translation>
    </message>
    <message>
      <source>{count}: as today's number, at {position}</source>
      <translation>{count}: als heutige Nummer, bei {position}</translation>
    </message>
    <message>
      <source>{count}: as an old number, at {position}</source>
      <translation>{count}: als alte Nummer, bei {position}</translation>
    </message>
    <message>
      <source>Where does the sheet lie?</source>
      <translation>Wo liegt das Blatt?</translation>
    </message>
    <message>
      <source>The number {number} may be today's or an older one, which looks the same.</source>
      <translation>Die Nummer {number} kann die heutige sein oder eine ältere, die genauso aussieht.</translation>
    </message>
    <message>
      <source>The number {number} may be Prussia's old one, or that of another state.</source>
      <translation>Die Nummer {number} kann die alte preußische sein oder die eines anderen Staates.</translation>
    </message>
    <message>
      <source>All my numbers are today's</source>
      <translation>Alle meine Nummern sind heutige</translation>
    </message>
    <message>
      <source>That is far from every mark. Click nearer to one, or cancel and type the sheet.</source>
      <translation>Das ist weit von jeder Marke. Klicken Sie näher an eine, oder brechen Sie ab und geben Sie das Blatt ein.</translation>
    </message>
    <message>
      <source>Click on the map amid your sheets. That decides for each file.</source>
      <translation>Klicken Sie auf der Karte mitten in Ihre Blätter. Das entscheidet für jede Datei.</translation>
    </message>
    <message>
      <source>Click on the map near where the sheet belongs.</source>
      <translation>Klicken Sie auf der Karte ungefähr dorthin, wohin das Blatt gehört.</translation>
    </message>
    <message>
      <source>A plan without coordinates is placed by matching it with today's map, which QGIS's Georeferencer does. In it, choose File → Open Raster.</source>
      <translation>Ein Plan ohne Koordinaten wird durch Vergleich mit der heutigen Karte eingepasst; das leistet die Georeferenzierung von QGIS. Wählen Sie dort Datei → Raster öffnen.</translation>
    </message>
    <message>
      <source>It shows no coordinates…</source>
      <translation>Er zeigt keine Koordinaten…</translation>
    </message>
    <message>
      <source>Which point is that? Choose its row or type its x and y, on the right.</source>
      <translation>Welcher Punkt ist das? Wählen Sie rechts seine Zeile oder geben Sie sein x und y ein.</translation>
    </message>
    <message>
      <source>Click a point of your list on the scan, or a cross of its grid. Two place the plan.</source>
      <translation>Klicken Sie auf dem Scan einen Punkt Ihrer Liste oder ein Gitterkreuz an. Zwei genügen für den Plan.</translation>
    </message>
    <message>
      <source>Choose the system of these x and y. If you do not know it, place your list first.</source>
      <translation>Wählen Sie das System dieser x und y. Kennen Sie es nicht, bringen Sie zuerst Ihre Liste auf die Karte.</translation>
    </message>
    <message>
      <source>You find it in the menu Layer or Raster.</source>
      <translation>Sie finden sie im Menü Layer oder Raster.</translation>
    </message>
    <message>
      <source>Choose that of its x and y</source>
      <translation>Das seiner x und y wählen</translation>
    </message>
    <message>
      <source>The plan cannot be placed yet: {cause}.</source>
      <translation>Der Plan lässt sich noch nicht einpassen: {cause}.</translation>
    </message>
    <message>
      <source>choose, or type its name</source>
      <translation>wählen oder Namen tippen</translation>
    </message>
    <message>
      <source>x; y, and Enter</source>
      <translation>x; y und Eingabe</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <source>: {distance} off</source>
      <translation>: {distance} daneben</translation>
    </message>
    <message>
      <source>Its row</source>
      <translation>Seine Zeile</translation>
    </message>
    <message>
      <source>… or its x; y</source>
      <translation>… oder sein x; y</translation>
    </message>
    <message>
      <source>Now click this point on the scan.</source>
      <translation>Klicken Sie nun diesen Punkt auf dem Scan an.</translation>
    </message>
    <message>
      <source>Click the point on the scan first.</source>
      <translation>Klicken Sie zuerst den Punkt auf dem Scan an.</translation>
    </message>
    <message>
      <source>Type x and y with a semicolon between them.</source>
      <translation>Geben Sie x und y mit einem Semikolon dazwischen ein.</translation>
    </message>
    <message>
      <source>Scans (*.jpg *.jpeg *.png *.tif *.tiff);;All files (*)</source>
      <translation>Scans (*.jpg *.jpeg *.png *.tif *.tiff);;Alle Dateien (*)</translation>
    </message>
    <message>
      <source>NW</source>
      <translation>NW</translation>
    </message>
    <message>
      <source>NE</source>
      <translation>NO</translation>
    </message>
    <message>
      <source>SE</source>
      <translation>SO</translation>
    </message>
    <message>
      <source>SW</source>
      <translation>SW</translation>
    </message>
    <message>
      <source>The log has further remarks.</source>
      <translation>Das Protokoll enthält weitere Hinweise.</translation>
    </message>
    <message>
      <source>{path} exists already. Do you want to replace it?</source>
      <translation>{path} gibt es schon. Soll die Datei ersetzt werden?</translation>
    </message>
    <message>
      <source>The project has no such layer.</source>
      <translation>Das Projekt hat keinen solchen Layer.</translation>
    </message>
    <message>
      <source>List to map layer</source>
      <translation>Von der Liste zum Kartenlayer</translation>
    </message>
    <message>
      <source>Reads a list and puts its points on the map. If the headers do not name x and y, type the names of their columns: field_2 is the second column of a file without a header.</source>
      <translation>Liest eine Liste und bringt ihre Punkte auf die Karte. Nennt die Kopfzeile x und y nicht, geben Sie die Namen der Spalten ein: field_2 ist die zweite Spalte einer Datei ohne Kopfzeile.</translation>
    </message>
    <message>
      <source>Soldner to transverse axis, with line reductions</source>
      <translation>Von Soldner zu querachsig, mit Reduktionen</translation>
    </message>
    <message>
      <source>Converts Soldner points to the Dessau system, joins them in their order, and reduces each leg.</source>
      <translation>Formt Soldner-Punkte in das Dessauer System um, verbindet sie der Reihe nach und reduziert jede Seite.</translation>
    </message>
    <message>
      <source>Ellipsoid to Gauss sphere and back</source>
      <translation>Vom Ellipsoid auf die Gaußsche Kugel und zurück</translation>
    </message>
    <message>
      <source>Takes points on DHDN to Gauss's sphere and back. The field close_s12 is the closing error in metres.</source>
      <translation>Bringt Punkte im DHDN auf Gauß' Kugel und zurück. Das Feld close_s12 ist der Abschlussfehler in Metern.</translation>
    </message>
    <message>
      <source>Unreadable rows</source>
      <translation>Unlesbare Zeilen</translation>
    </message>
    <message>
      <source>Closing errors</source>
      <translation>Abschlussfehler</translation>
    </message>
  </context>
</TS>
