// Made by scripts/make-norway-data.js. The outline is from Natural Earth (public domain).
/*! Towns: GeoNames (geonames.org), CC BY 4.0, thinned and rounded */

/** The grid's corner and cell size, in degrees. */
export const OUTLINE_GRID = {south: 57.8, west: -10, height: 0.05, width: 0.1};

/**
 * Rows from the south. Each lists runs of cells in base 36: not Norway, Norway, and so on.
 * A run of Norway is negative when it ends at a border, and not at the sea.
 */
export const OUTLINE_ROWS: string =
  ',,,4q 1,4q 7,4l g,4l i,4l i,4l k,4j n,4h q,4f t,4f u,4d w,4c y,4c z,4b 11,4b 11,4a 14,4a 15,' +
  '4b 14,4b 15 i -3,4b 16 h -3,4b 1a d -4,4b 2 1 19 6 -2 3 -4,4a 1 1 1c 4 -3 2 -5,48 1 2 1d 4 -' +
  'a,47 4 3 1 1 19 2 -b,47 4 4 1a 2 -c,47 6 2 1b 1 -c,44 1 2 -1w,47 1i 1 -c,47 -1v,47 1h 2 -c,4' +
  '7 -1v,47 -1u,47 -1v,47 -1w,47 5 1 -1q,46 6 1 -1r,46 5 1 -1r,47 4 1 -1u,48 -1z,48 6 1 -1t,47 ' +
  '2 1 -1z,47 2 2 4 1 -1t,48 7 2 -1t,46 2 1 -21,45 b 1 -1t,45 -24,45 -25,45 -25,45 -26,46 -25,4' +
  '5 -25,43 3 1 -23,43 2 1 -24,43 2 1 -23,46 -23,43 1 1 -23,45 -23,44 -24,43 -25,43 1 1 -22,42 ' +
  '2 2 -23 1 -1,42 -2a,43 3 1 -25,44 -29,45 -28,45 -28,46 -27,45 -28,45 -28,47 -25,47 -24,46 -2' +
  '4,45 -23,44 -23,44 -22,44 -22,44 -22,44 -23,46 -21,46 -21,45 3 1 -1y,48 -1z,46 -21,46 3 1 -1' +
  'y,47 1 3 -1x,4b -1x,4b -1x,4b 6 1 -1p,4e -1t,4h -1p,4h -1p,4i -1o,4j -1n,4m 4 3 -1d,4m -1k,4' +
  'k 1 3 -1i,4n -1j,4n -1j,4o -1i,4q -1h,4r -1g,4u -1c,4v 3 1 -17,4z -16,50 -15,52 -13,4z 3 3 -' +
  '10,4x 5 4 -10,4x 5 1 -13,4z l 1 4 2 -g,53 k 4 -g,54 8 1 c 1 -g,55 7 3 -s,52 6 1 3 3 -t,53 6 ' +
  '6 -u,56 3 6 f 2 -d,57 2 7 f 3 -c,5h -t,5j b 1 -g,5j -t,5i -w 6 -5,5j -16,5j -17,5l -15,5m -1' +
  '4,5m -14,5o -12,5o -12,5o -12,5q 6 1 -t,5s -v,5t -t,5u -s,5v -r,5w -r,5x -r,5u -u,5r -y,5r -' +
  'z,5t 3 4 -q,5z 2 1 -p,5z 3 1 -p,5z 3 2 -o,64 -o,64 -o,64 -p,64 -q,65 -p,65 -p,66 -o,66 -o,63' +
  ' 1 2 -o,61 3 3 -n,61 4 2 -n,62 2 4 -m,69 -m,6a -l,67 -o,67 -o,66 1 1 -n,67 -n,67 -n,68 -q,68' +
  ' 3 3 -m,69 1 1 2 1 -o,6b 2 2 -o,6b 2 1 -p,6c -r,6c 2 1 -o,6c -r,64 1 8 -r,6g -p,6g -q,6f -r,' +
  '6g -r,6j -p,6j -p,6k -p,6j -r,6l -q,6o -p,6n -q,6o -p,6q -n,6r 1 2 -j,6r -l,6s -j,6q 2 1 -i,' +
  '6q 3 1 -g,6v -f,65 1 p -i,6x -h,6w 1 2 -g,6a 1 k -k,6v -k,6v -l,6b 2 i -l,6c 3 h -k,6c 4 h -' +
  'l,6c 5 g -m 6 -3,6d 5 1 1 f -m 2 -6,6e 8 f 8 1 -j,6g 7 f -s,6i b b 1 1 4 2 -i,6j f 9 -n,6j h' +
  ' 9 -l,6m j 4 -l,6s g 1 8 1 -c e -5,6t n 2 -c b -9,6v 2 3 -u 8 -d,6u 4 1 -w 2 -h,6u -1k 1a -2' +
  ',6s 3 1 -1j s -3 d -5,6r n 1 -10 o -a 7 -8,6s m 2 -10 j -f 3 -b,6s g 1 5 2 -10 j -f 2 -c,6t ' +
  '2 2 a 1 6 3 -z j -u,6w c 1 5 3 -z i -z,6w 5 1 6 3 4 3 -y h -11,6y 2 2 6 2 4 7 -u h -12,6y 2 ' +
  '2 5 b -11 3 -2 7 -14 u -3,73 5 7 -19 7 -13 u -5,73 6 6 7 2 -10 6 -14 u -5,75 4 8 -16 6 -15 u' +
  ' -5,76 4 6 -18 4 -16 u -6,76 4 7 -2h v -5,78 2 7 -2i v -8,7g -2j w -a,7k -2f x -a,7j -2g y -' +
  '9,7l -2f w -b 1 -5,7m -2f u -j,7s -29 u -j,7u 7 1 -1z t -k,7t n 1 -1m o -m,7v -29 k -p,7y c ' +
  '1 5 1 -1o i q,7y c 2 -1t g n,7z c 2 3 2 5 1 6 1 -1j 6 k,7y d 3 2 3 4 1 5 2 -1k 5 h,7y c 1 1 ' +
  '5 6 1 3 3 -1m 3 f,7y a 1 4 2 8 3 26 4 6,7z 9 1 5 1 7 4 h 1 20,81 6 1 4 4 5 3 i 3 h 2 1h,82 3' +
  ' 2 5 5 4 3 i 2 j 3 1g,83 2 2 2 g 13 2 1l,8r 3 1 3 1 u 1 1l,8s 2 5 u 1 1m,94 p 2 1k,8x 2 6 o ' +
  '3 a 2 14 1 1,8x j 1 c 4 a 2 c 1 p,8w 1 1 9 3 j 5 9 2 d 2 m,8v d 1 m 4 8 3 d 1 k,8v 2 1 b 3 5' +
  ' 1 e 4 7 4 c 1 i,8z 3 1 8 1 4 5 c 3 7 3 d 2 d 1 3,93 1 2 5 7 g 3 7 4 b 2 a,9 2 8v 5 7 h 3 6 ' +
  '4 c 2 7,8 5 8w 1 9 2 1 e 3 5 3 e 2 6,a 4 91 4 2 7 1 5 6 4 3 f,c 6 8w 5 2 3 1 2 2 9 4 1 4 f,e' +
  ' 7 8u 3 4 2 4 b 9 b,f 6 91 3 4 8 e 8,f 6 92 1 7 6 f 2,i 3 9b 1,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,7s k,7s k,7s k,7s k,7s k,7s k,7s k,7s k,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,78 a 1y k,78 a 1y k,78 a 1y k,78 a 1y k,6y u 1y a,6y u 1y a,6y u 1y a,6y u 1y' +
  ' a,6y u,6y u,6y u,6y u,6o 14,6o 14,6o 14,6o 14,6o 14 14 k,6o 14 14 k,6o 14 14 k,6o 14 14 k,6' +
  'e 1o a 14,6e 1o a 14,6e 1o a 14,6e 1o a 14,6e 1o k 14,6e 1o k 14,6e 1o k 14,6e 1o k 14,6e 1o' +
  ' k 14,6e 1o k 14,6e 1o k 14,6e 1o k 14,6e 32,6e 32,6e 32,6e 32,5u 3m,5u 3m,5u 3m,5u 3m,5k 3m' +
  ',5k 3m,5k 3m,5k 3m,5k 3c 14 a,5k 3c 14 a,5k 3c 14 a,5k 3c 14 a,5k 3c 14 1e,5k 3c 14 1e,5k 3c' +
  ' 14 1e,5k 3c 14 1e,5u 2s k k 1e a,5u 2s k k 1e a,5u 2s k k 1e a,5u 2s k k 1e a,5k 4g,5k 4g,5' +
  'k 4g,5k 4g,5k 4g,5k 4g,5k 4g,5k 4g,5k 4q,5k 4q,5k 4q,5k 4q,5u 4q,5u 4q,5u 4q,5u 4q,78 3c u u' +
  ',78 3c u u,78 3c u u,78 3c u u,7s 28 1o k,7s 28 1o k,7s 28 1o k,7s 28 1o k,82 k a u,82 k a u' +
  ',82 k a u,82 k a u,8c k,8c k,8c k,8c k,,,,';

export const TOWN_GRID = {south: 57.8, west: -10, height: 0.02, width: 0.04};

/**
 * Rows from the south. A town is its column as two digits in base 36, its size and its name.
 * Size 0 is up to 2,000 people, and each step is four times as many.
 */
export const TOWN_ROWS: string =
  ',,,,,,,,,,,c42Mandal,,ci1Skålevik,cc2Søgne/bo1Farsund/bl0Vanse/c00Vigeland/bi0Vestbygd,,bu1L' +
  'yngdal,ch3Kristiansand/cd0Nodeland,,ci0Justvik/cg0Strai/c60Helland,,,cr1Lillesand,ch2Vennesl' +
  'a,bk1Flekkefjord/c10Konsmo,bs1Liknes,cn1Birkeland,cw2Grimstad/bb1Hauge i Dalane,cy1Fevik/by0' +
  'Tingvatn,,,,b32Egersund/bh0Moi/cf0Birketveit,d12Arendal,,cy0Blakstad,,,aw0Vigrestad,cd0Evje,' +
  'av1Varhaug/c30Kyrkjebygda,d50Tvedestrand/b60Vikeså,,au1Nærbø/bl0Tonstad,,,av2Bryne/dc1Risør/' +
  'ax1Lyefjell,d30Myra,cu0Åmli/b00Ålgård,,,cc0Bygland,ax3Sandnes,dh1Kragerø,d70Gjerstad/av0Sola' +
  ',b60Forsand,at1Tananger/b01Hommersåk,,ax3Stavanger,au0Randaberg,dw1Stavern/dp0Langesund,b51J' +
  'ørpeland/el0Skjærhalden/cv0Treungen,dw2Larvik,b21Tau/ap0Ydstebøhamn,d80Prestestranda/aw0Vike' +
  'våg,e51Tjøme/dl0Herre,e13Sandefjord/eu2Halden,dn3Porsgrunn/al1Skudeneshavn,b00Judaberg,e71År' +
  'øysund/ck0Fyresdal,ej3Fredrikstad/dm3Skien/ep0Skjeberg/c60Valle,e31Stokke/f20Fossby/b80Hjelm' +
  'elandsvågen/ap0Bokn,,e63Tønsberg/ak1Sæveland/ee1Lervik,en3Sarpsborg/am1Kopervik/dd1Ulefoss/d' +
  '90Lunde/do0Siljan,e50Barkåker/ac0Utsira/e00Andebu,ec0Larkollen/ar0Tysvær,e71Åsgårdstrand/am1' +
  'Vormedal/eh0Karlshus,ee1Rygge/e20Revetal,e60Skoppum/ao0Eike/db0Gvarv,al3Haugesund/e82Horten/' +
  'd81Bø/cu0Kviteseid,ec3Moss/et1Rakkestad/aq0Aksdal,ci0Dalen,ep0Meieribyen,e31Holmestrand/f10Ø' +
  'rje/cx0Seljord/dw0Hvittingfoss/eh0Kirkebygda/ba0Sand,,,dd2Notodden/et1Mysen/ea1Tofte/e50Berg' +
  'er/an0Sveio,e20Selvik/c10Hovden/ch0Åmot,ep2Askim,ee1Vestby/e61Svelvik/en1Spydeberg/az0Ølen/d' +
  '50Sauland,ej0Elvestad,bc1Sauda/ek0Tomter/es0Skjønhaug,dn2Kongsberg/eb2Drøbak/ef1Ås/b20Etne,e' +
  '91Sætre/ao0Mosterhamn,eg2Ski,ea0Fagerstrand,e13Drammen/e51Røyken/dw0Mjøndalen/f50Rømskog,ar2' +
  'Leirvik/dt0Hokksund/eo0Kirkebygda,ao1Sagvåg/e80Slemmestad/aj0Svortland,e21Tranby/al0Rubbesta' +
  'dneset/eg0Kolbotn,e63Asker/eo1Flateby/dl0Lampeland,,cw1Rjukan,ez1Bjørkelangen/e90Sandvika,ee' +
  '5Oslo/am0Fitjar,eo1Fetsund/e71Skui/ew1Aursmoen/ej0Kjenn,em2Lillestrøm,dv1Vikersund,er1Sørums' +
  'and/fd0Skotterud/en0Leirsund/b40Rosendal/de0Rollag,as0Uggdal,eu1Auli,eh1Rotnes/dm0Prestfoss,' +
  'eo1Kløfta/bh1Odda/el0Ask/e20Vik,ak0Storebø,,ew1Årnes/et0Neskollen,ep2Jessheim,e22Hønefoss/dm' +
  '0Noresund,f92Kongsvinger/f70Spetalen/ap0Hagavik,,e51Jevnaker/aq0Syfteland,el1Maura/f21Skarne' +
  's/ec0Grua/ah0Skogsvågen/ax0Eikelandsosen,ep2Råholt/ba0Jondal/d50Rødberg,eb0Roa,am0Sandsli,er' +
  '0Eidsvoll,,b71Norheimsund/bl0Kinsarvik/ax0Tysse/ai0Straume,an4Bergen/ey0Sand/ea0Jaren,aj2Ask' +
  'øy/aq1Indre Arna/af0Ågotnes,di0Flå/em0Hurdal,fb0Kirkenær,ap1Ytre Arna/bu0Eidfjord,,an0Hylkje' +
  ',cn1Geilo/ar0Lonevåg/bl0Granvin,am1Knarvik,d91Nesbyen/bq0Ulvik,az0Dale/ab0Tjeldstø,fa0Flisa/' +
  'cp0Hol,be1Voss/cw1Ål,ej0Skreia/ag0Manger,f50Våler/eb0Reinsvoll/eg0Lena,e41Hov,d51Gol/ep1Stan' +
  'ge,eb1Raufoss/aj0Lindås,,a70Fedje/ad0Austrheim,em2Hamar/ed2Gjøvik/am0Masfjorden,et1Løten/az0' +
  'Mo,dx1Dokka/dk0Bagn,,cv0Hemsedal,ez2Elverum/ej2Brumunddal/dn0Bruflat,bx0Aurlandsvangen,ed1Mo' +
  'elv,,,dc0Fagernes/ag0Eivindvik,,,bi1Vik,ab0Hardbakke,d60Slidre,e72Lillehammer/c40Lærdalsøyri' +
  ',eu1Rena/cw0Vang,d80Heggenes,am0Hyllestad,bp1Hermansverk,bh0Balestrand,bv1Sogndal/b61Høyange' +
  'r/ca0Årdalstangen/e10Segalstad bru,,,,cc1Farnes/fg1Innbygda/e30Tretten,ay0Sande,ag0Askvoll,a' +
  'p0Dale,,c00Gaupne,,b02Førde,,,aw0Naustdal,dz0Ringebu,du0Hundorp,em0Koppang/bf0Skei,af2Florø/' +
  'dp1Vinstra,,,,,,,,f80Engerdal,b91Sandane/dk0Otta/am0Svelgen,,,cw1Fossbergom,,d90Vågåmo,em0Be' +
  'rgset/co0Bismo,b31Nordfjordeid/bl1Stryn,ah1Måløy,,bh0Hornindal,dd0Dovre,,,,da0Dombås,,eb0Alv' +
  'dal/d30Lesja/as0Fiskå,dv0Folldal,b51Volda,,b71Ørsta,at0Larsnes,,,ef1Tynset,bz0Valldal,br1Str' +
  'anda,,b01Ulsteinvik/au0Fosnavåg,b41Hareid,bs0Stordal/bi0Sykkylven,ek0Tolga,,,b73Ålesund,bo0S' +
  'jøholt/eq0Os,bl0Skodje,,bj0Vatne,eu1Røros/ca1Åndalsnes,do1Oppdal/bf1Brattvåg/br0Tomra,,bv1Ve' +
  'stnes,,cw1Sunndalsøra/bk0Midsund,,,bw2Molde,,cj0Eidsvåg,c50Hjelset/bf0Steinshamn,bq0Falkhytt' +
  'a,dw0Berkåk,bw1Elnesvågen/es0Ålen,,c90Batnfjordsøra,c40Eide/cn0Tingvoll,,,d00Surnadal,,,e30S' +
  'tøren,dc0Rindal/f10Aas/c80Bruhagen/do0Meldal,,,cb2Kristiansund,cp0Liabøen,e30Lundamo,,,,el0M' +
  'ebonden,dx0Skaun,cv0Aure,e21Melhus/d91Kyrksæterøra/e80Klæbu,ds0Orkanger,dx0Børsa,,,,ef1Homme' +
  'lvik/f30Meråker/dj0Krokstadøra,e54Trondheim/ed1Malvik,,ej2Stjørdalshalsen/ci0Hopen,,dr0Lensv' +
  'ik,,,,ee1Frosta/du0Rissa,d60Fillan,,,eb0Leksvik,dn0Brekstad,ep0Skogn,d20Sistranda,es2Levange' +
  'r,dr0Botngård,ex1Verdal,,,,es0Straumen,,,,,e10Å i Åfjord,,ex2Steinkjer,,,eq0Malm,,,,,e10Roan' +
  ',,,eq0Namdalseid,fj0Snåase,,e80Steinsdalen,,,,,,,,,ex2Namsos/fh0Grong/gd0Sandvika,f80Ranemsl' +
  'etta,ei0Lauvsnes,,,,,,fh0Høylandet,er0Jøa,,,,,,,,,,,eq1Rørvik/f00Kolvereid,gd0Røyrvik,,g20Na' +
  'msskogan,,,,,,,,fj0Terråk/f20Leknes,,,,,,,,,,,fe0Vik,,,,,,,,ff1Brønnøysund,,,g90Trofors,,,gn' +
  '0Hattfjelldal,,,,f90Gladstad,fk0Vevelstad,,,,,,,g32Mosjøen,,,,,,,,fh0Silvalen,,fp1Sandnessjø' +
  'en,,gj0Korgen/fx0Leland,,fm0Solfjellsjøen,,,,fz0Nesna,,ge0Hemnesberget,,,,gr2Mo i Rana,,,,,f' +
  'v0Lurøy,,,,,fc0Husøya,,,,,,,,,,g60Vågaholmen,,,,,gm0Glomfjord,,,gg0Ørnes,,,,,,,h20Moldjord,g' +
  'o0Inndyr,,,,hm1Rognan,,,,,,,hm1Fauske,,gy3Bodø,h61Løding,,hs0Straumen,,,,,,,,fc0Røst,,,,,,,,' +
  'fr0Sørland,,,,,hd0Leinesfjorden,,,,,,,,g10Reine,,,,,,,,ib0Kjøpsvik/g40Ramberg/hs0Oppeid,,,ge' +
  '1Leknes,,,gz0Kabelvåg,h21Svolvær,,gh1Evjen,,,,im0Ballangen,,,i10Lødingen,j12Narvik,,,,h71Mel' +
  'bu,iq0Bogen,j40Bjerkvik/ib0Hol,ha1Stokmarknes,ig0Evenskjer,,,j80Gratangen,,hn1Sortland/gz0St' +
  'raume,,,jb0Tennevoll,i60Borkenes/iv0Hamnvik,if2Harstad,,,,jo1Setermoen/jc0Sjøvegan,,he0Myre,' +
  ',,,,my1Kautokeino,,,,j80Brøstadbotn,i10Myre,jv0Moen,jj0Sørreisa,j90Vangsvika,,,jf1Finnsnes,k' +
  'a0Storsteinnes,ks0Hatteng,,i41Andenes,,,is0Gryllefjord,,,,iy0Skaland,on0Kárášjohka,,,,,kz0Ly' +
  'ngseidet,,l70Olderdalen,,k33Tromsø,rr1Bjørnevatn,,,rt1Kirkenes,,lj0Storslett,,,,,,,,m90Burfj' +
  'ord,,n32Alta/kk0Hansnes,,,li1Skjervøy,oa1Lakselv,rl1Vadsø,,,,,qr0Vuonnabahta,qi0Tana bru,,mg' +
  '0Øksfjord,,,,,,,sj1Vardø,,,,,,,nl0Kvalsund,,,,mf0Breivikbotn,,rk1Båtsfjord,,ne1Hammerfest,,,' +
  ',,,,,,r50Berlevåg,,,,0w0Olonkinbyen,px0Kjøllefjord,,oz1Honningsvåg/o20Ávanuorri,,,qa0Mehamn,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,ht1Longyea' +
  'rbyen';
