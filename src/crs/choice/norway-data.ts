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
 * Rows from the south. A town is its column as two digits in base 36, its name and its size.
 * Size 0 is up to 2,000 people, and each step is four times as many.
 */
export const TOWN_ROWS: string =
  ',,,,,,,,,,,c4Mandal2,,ciSkålevik1,ccSøgne2boFarsund1blVanse0c0Vigeland0biVestbygd0,,buLyngda' +
  'l1,chKristiansand3cdNodeland0,,ciJustvik0cgStrai0c6Helland0,,,crLillesand1,chVennesla2,bkFle' +
  'kkefjord1c1Konsmo0,bsLiknes1,cnBirkeland1,cwGrimstad2bbHauge i Dalane1,cyFevik1byTingvatn0,,' +
  ',,b3Egersund2bhMoi0cfBirketveit0,d1Arendal2,,cyBlakstad0,,,awVigrestad0,cdEvje0,avVarhaug1c3' +
  'Kyrkjebygda0,d5Tvedestrand0b6Vikeså0,,auNærbø1blTonstad0,,,avBryne2dcRisør1axLyefjell1,d3Myr' +
  'a0,cuÅmli0b0Ålgård0,,,ccBygland0,axSandnes3,dhKragerø1,d7Gjerstad0avSola0,b6Forsand0,atTanan' +
  'ger1b0Hommersåk1,,axStavanger3,auRandaberg0,dwStavern1dpLangesund0,b5Jørpeland1elSkjærhalden' +
  '0cvTreungen0,dwLarvik2,b2Tau1apYdstebøhamn0,d8Prestestranda0awVikevåg0,e5Tjøme1dlHerre0,e1Sa' +
  'ndefjord3euHalden2,dnPorsgrunn3alSkudeneshavn1,b0Judaberg0,e7Årøysund1ckFyresdal0,ejFredriks' +
  'tad3dmSkien3epSkjeberg0c6Valle0,e3Stokke1f2Fossby0b8Hjelmelandsvågen0apBokn0,,e6Tønsberg3akS' +
  'æveland1eeLervik1,enSarpsborg3amKopervik1ddUlefoss1d9Lunde0doSiljan0,e5Barkåker0acUtsira0e0A' +
  'ndebu0,ecLarkollen0arTysvær0,e7Åsgårdstrand1amVormedal1ehKarlshus0,eeRygge1e2Revetal0,e6Skop' +
  'pum0aoEike0dbGvarv0,alHaugesund3e8Horten2d8Bø1cuKviteseid0,ecMoss3etRakkestad1aqAksdal0,ciDa' +
  'len0,epMeieribyen0,e3Holmestrand1f1Ørje0cxSeljord0dwHvittingfoss0ehKirkebygda0baSand0,,,ddNo' +
  'todden2etMysen1eaTofte1e5Berger0anSveio0,e2Selvik0c1Hovden0chÅmot0,epAskim2,eeVestby1e6Svelv' +
  'ik1enSpydeberg1azØlen0d5Sauland0,ejElvestad0,bcSauda1ekTomter0esSkjønhaug0,dnKongsberg2ebDrø' +
  'bak2efÅs1b2Etne0,e9Sætre1aoMosterhamn0,egSki2,eaFagerstrand0,e1Drammen3e5Røyken1dwMjøndalen0' +
  'f5Rømskog0,arLeirvik2dtHokksund0eoKirkebygda0,aoSagvåg1e8Slemmestad0ajSvortland0,e2Tranby1al' +
  'Rubbestadneset0egKolbotn0,e6Asker3eoFlateby1dlLampeland0,,cwRjukan1,ezBjørkelangen1e9Sandvik' +
  'a0,eeOslo5amFitjar0,eoFetsund1e7Skui1ewAursmoen1ejKjenn0,emLillestrøm2,dvVikersund1,erSørums' +
  'and1fdSkotterud0enLeirsund0b4Rosendal0deRollag0,asUggdal0,euAuli1,ehRotnes1dmPrestfoss0,eoKl' +
  'øfta1bhOdda1elAsk0e2Vik0,akStorebø0,,ewÅrnes1etNeskollen0,epJessheim2,e2Hønefoss2dmNoresund0' +
  ',f9Kongsvinger2f7Spetalen0apHagavik0,,e5Jevnaker1aqSyfteland0,elMaura1f2Skarnes1ecGrua0ahSko' +
  'gsvågen0axEikelandsosen0,epRåholt2baJondal0d5Rødberg0,ebRoa0,amSandsli0,erEidsvoll0,,b7Norhe' +
  'imsund1blKinsarvik0axTysse0aiStraume0,anBergen4eySand0eaJaren0,ajAskøy2aqIndre Arna1afÅgotne' +
  's0,diFlå0emHurdal0,fbKirkenær0,apYtre Arna1buEidfjord0,,anHylkje0,cnGeilo1arLonevåg0blGranvi' +
  'n0,amKnarvik1,d9Nesbyen1bqUlvik0,azDale0abTjeldstø0,faFlisa0cpHol0,beVoss1cwÅl1,ejSkreia0agM' +
  'anger0,f5Våler0ebReinsvoll0egLena0,e4Hov1,d5Gol1epStange1,ebRaufoss1ajLindås0,,a7Fedje0adAus' +
  'trheim0,emHamar2edGjøvik2amMasfjorden0,etLøten1azMo0,dxDokka1dkBagn0,,cvHemsedal0,ezElverum2' +
  'ejBrumunddal2dnBruflat0,bxAurlandsvangen0,edMoelv1,,,dcFagernes0agEivindvik0,,,biVik1,abHard' +
  'bakke0,d6Slidre0,e7Lillehammer2c4Lærdalsøyri0,euRena1cwVang0,d8Heggenes0,amHyllestad0,bpHerm' +
  'ansverk1,bhBalestrand0,bvSogndal1b6Høyanger1caÅrdalstangen0e1Segalstad bru0,,,,ccFarnes1fgIn' +
  'nbygda1e3Tretten0,aySande0,agAskvoll0,apDale0,,c0Gaupne0,,b0Førde2,,,awNaustdal0,dzRingebu0,' +
  'duHundorp0,emKoppang0bfSkei0,afFlorø2dpVinstra1,,,,,,,,f8Engerdal0,b9Sandane1dkOtta0amSvelge' +
  'n0,,,cwFossbergom1,,d9Vågåmo0,emBergset0coBismo0,b3Nordfjordeid1blStryn1,ahMåløy1,,bhHornind' +
  'al0,ddDovre0,,,,daDombås0,,ebAlvdal0d3Lesja0asFiskå0,dvFolldal0,b5Volda1,,b7Ørsta1,atLarsnes' +
  '0,,,efTynset1,bzValldal0,brStranda1,,b0Ulsteinvik1auFosnavåg0,b4Hareid1,bsStordal0biSykkylve' +
  'n0,ekTolga0,,,b7Ålesund3,boSjøholt0eqOs0,blSkodje0,,bjVatne0,euRøros1caÅndalsnes1,doOppdal1b' +
  'fBrattvåg1brTomra0,,bvVestnes1,,cwSunndalsøra1bkMidsund0,,,bwMolde2,,cjEidsvåg0,c5Hjelset0bf' +
  'Steinshamn0,bqFalkhytta0,dwBerkåk0,bwElnesvågen1esÅlen0,,c9Batnfjordsøra0,c4Eide0cnTingvoll0' +
  ',,,d0Surnadal0,,,e3Støren0,dcRindal0f1Aas0c8Bruhagen0doMeldal0,,,cbKristiansund2,cpLiabøen0,' +
  'e3Lundamo0,,,,elMebonden0,dxSkaun0,cvAure0,e2Melhus1d9Kyrksæterøra1e8Klæbu0,dsOrkanger0,dxBø' +
  'rsa0,,,,efHommelvik1f3Meråker0djKrokstadøra0,e5Trondheim4edMalvik1,,ejStjørdalshalsen2ciHope' +
  'n0,,drLensvik0,,,,eeFrosta1duRissa0,d6Fillan0,,,ebLeksvik0,dnBrekstad0,epSkogn0,d2Sistranda0' +
  ',esLevanger2,drBotngård0,exVerdal1,,,,esStraumen0,,,,,e1Å i Åfjord0,,exSteinkjer2,,,eqMalm0,' +
  ',,,,e1Roan0,,,eqNamdalseid0,fjSnåase0,,e8Steinsdalen0,,,,,,,,,exNamsos2fhGrong0gdSandvika0,f' +
  '8Ranemsletta0,eiLauvsnes0,,,,,,fhHøylandet0,erJøa0,,,,,,,,,,,eqRørvik1f0Kolvereid0,gdRøyrvik' +
  '0,,g2Namsskogan0,,,,,,,,fjTerråk0f2Leknes0,,,,,,,,,,,feVik0,,,,,,,,ffBrønnøysund1,,,g9Trofor' +
  's0,,,gnHattfjelldal0,,,,f9Gladstad0,fkVevelstad0,,,,,,,g3Mosjøen2,,,,,,,,fhSilvalen0,,fpSand' +
  'nessjøen1,,gjKorgen0fxLeland0,,fmSolfjellsjøen0,,,,fzNesna0,,geHemnesberget0,,,,grMo i Rana2' +
  ',,,,,fvLurøy0,,,,,fcHusøya0,,,,,,,,,,g6Vågaholmen0,,,,,gmGlomfjord0,,,ggØrnes0,,,,,,,h2Moldj' +
  'ord0,goInndyr0,,,,hmRognan1,,,,,,,hmFauske1,,gyBodø3,h6Løding1,,hsStraumen0,,,,,,,,fcRøst0,,' +
  ',,,,,,frSørland0,,,,,hdLeinesfjorden0,,,,,,,,g1Reine0,,,,,,,,ibKjøpsvik0g4Ramberg0hsOppeid0,' +
  ',,geLeknes1,,,gzKabelvåg0,h2Svolvær1,,ghEvjen1,,,,imBallangen0,,,i1Lødingen0,j1Narvik2,,,,h7' +
  'Melbu1,iqBogen0,j4Bjerkvik0ibHol0,haStokmarknes1,igEvenskjer0,,,j8Gratangen0,,hnSortland1gzS' +
  'traume0,,,jbTennevoll0,i6Borkenes0ivHamnvik0,ifHarstad2,,,,joSetermoen1jcSjøvegan0,,heMyre0,' +
  ',,,,myKautokeino1,,,,j8Brøstadbotn0,i1Myre0,jvMoen0,jjSørreisa0,j9Vangsvika0,,,jfFinnsnes1,k' +
  'aStorsteinnes0,ksHatteng0,,i4Andenes1,,,isGryllefjord0,,,,iySkaland0,onKárášjohka0,,,,,kzLyn' +
  'gseidet0,,l7Olderdalen0,,k3Tromsø3,rrBjørnevatn1,,,rtKirkenes1,,ljStorslett0,,,,,,,,m9Burfjo' +
  'rd0,,n3Alta2kkHansnes0,,,liSkjervøy1,oaLakselv1,rlVadsø1,,,,,qrVuonnabahta0,qiTana bru0,,mgØ' +
  'ksfjord0,,,,,,,sjVardø1,,,,,,,nlKvalsund0,,,,mfBreivikbotn0,,rkBåtsfjord1,,neHammerfest1,,,,' +
  ',,,,,r5Berlevåg0,,,,0wOlonkinbyen0,pxKjøllefjord0,,ozHonningsvåg1o2Ávanuorri0,,,qaMehamn0,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,' +
  ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,htLongyearby' +
  'en1';
