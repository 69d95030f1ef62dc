# Authored, model-written and unofficial. docs/reference/working-names.md has the format.
format: 1
names:
  - wording: w0pvhkyw
    at: S.34.01.04
    en: Individual requirements of other financial undertakings, regulated or not, including insurance and mixed financial holding companies
    de: Einzelanforderungen an andere der Aufsicht unterliegende und nicht unterliegende Finanzunternehmen, einschließlich Versicherungsholdinggesellschaften und gemischter Finanzholdinggesellschaften
    it: Requisiti individuali di altre imprese finanziarie regolamentate e non, incluse le società di partecipazione assicurativa e le società di partecipazione finanziaria mista
    lv: Citu regulētu un neregulētu finanšu sabiedrību, tostarp apdrošināšanas un jauktu finanšu pārvaldītājsabiedrību, individuālās prasības
    et: Muude reguleeritud ja reguleerimata finantsettevõtjate, sh kindlustus- ja segafinantsvaldusettevõtjate individuaalsed nõuded
  - wording: w1j6vgum
    at: S.34.01.04.01 C0040
    en: Aggregated or not
    de: Aggregiert oder nicht
    it: Aggregato o non aggregato
    lv: Apkopots vai neapkopots
    et: Koondatud või mitte
  - wording: w17zoc9n
    at: S.34.01.04.01 C0050
    en: Type of capital requirement
    de: Art der Kapitalanforderung
    it: Tipo di requisito patrimoniale
    lv: Kapitāla prasības veids
    et: Kapitalinõude liik
  - wording: w0wccb66
    at: S.34.01.04.01 C0060
    en: Notional SCR or the sector's capital requirement
    de: Fiktive SCR oder sektorale Kapitalanforderung
    it: SCR nozionale o requisito patrimoniale settoriale
    lv: Nosacītā SCR vai nozares kapitāla prasība
    et: Tinglik SCR või valdkondlik kapitalinõue
  - wording: w0ezfs3y
    at: S.34.01.04.01 C0070
    en: Notional MCR or the sector's minimum capital requirement
    de: Fiktive MCR oder sektorale Mindestkapitalanforderung
    it: MCR nozionale o requisito patrimoniale minimo settoriale
    lv: Nosacītā MCR vai nozares minimālā kapitāla prasība
    et: Tinglik MCR või valdkondlik miinimumkapitalinõue
  - wording: w1r10chi
    at: S.34.01.04.01 C0080
    en: Notional or sectoral eligible own funds
    de: Fiktive oder sektorale anrechnungsfähige Eigenmittel
    it: Fondi propri ammissibili nozionali o settoriali
    lv: Nosacītais vai nozares izmantojamais pašu kapitāls
    et: Tinglikud või valdkondlikud nõuetekohased omavahendid
  - wording: w15zn05n
    at: S.34.01.04.01 C0085
    en: Solo (notional) SCR's contribution to group SCR
    de: Beitrag der (fiktiven) Solo-SCR zur SCR für die Gruppe
    it: Contributo dell'SCR individuale (nozionale) all'SCR di gruppo
    lv: Individuālās (nosacītās) SCR ieguldījums grupas SCR
    et: Individuaalse (tingliku) SCRi panus grupi SCRi
  - wording: w0j1ivqs
    at: S.34.01.04.01 C0085
    en: Solo (notional) SCR's contribution to group SCR
    de: Beitrag der (fiktiven) Solo-SCR zur SCR für die Gruppe
    it: Contributo dell'SCR individuale (nozionale) all'SCR di gruppo
    lv: Individuālās (nosacītās) SCR ieguldījums grupas SCR
    et: Individuaalse (tingliku) SCRi panus grupi SCRi
