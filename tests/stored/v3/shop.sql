BEGIN TRANSACTION;
CREATE TABLE sbors_lift (           -- the sums of the two groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
INSERT INTO "sbors_lift" VALUES('7c3e797d2a1be2ef',189,1.79785708672953820227e+09,'[[[32.0, 32.0, 0.0, 0.0], [32.0, 32.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]], [[29.0, 29.0, 0.0, 0.0], [29.0, 29.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]]]');
INSERT INTO "sbors_lift" VALUES('7c3e797d2a1be2ef',221,1.79785708675339341161e+09,'[[[45.0, 59.0, 0.0, 0.0], [59.0, 87.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]], [[45.0, 61.0, 0.0, 0.0], [61.0, 93.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]]]');
CREATE TABLE sbors_news (           -- what every process applies to its state, in this order
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all news so far
    body TEXT NOT NULL
);
INSERT INTO "sbors_news" VALUES(1,'f9db20405b7ef5f1',0,0,'[]');
INSERT INTO "sbors_news" VALUES(2,'f9e865e21e93a3f8',0,1,'[["add", "news", 4.0]]');
INSERT INTO "sbors_news" VALUES(3,'a96fc307876c8aa1',61,62,'[["visit",[null, null],[101, "sale"],"00",null,1],["visit",["new", null],[101, "sale"],"00",null,2],["visit",[null, null],[101, "sale"],"00",null,3],["visit",["new", null],[101, "sale"],"00",null,4],["visit",[null, null],[101, "sale"],"00",null,5],["visit",["new", null],[101, "sale"],"00",null,6],["visit",[null, null],[101, "sale"],"00",null,7],["visit",["new", null],[101, "sale"],"00",null,8],["visit",[null, null],[101, "sale"],"00",null,9],["visit",["new", null],[101, "sale"],"00",null,10],["visit",[null, null],[101, "sale"],"00",null,11],["visit",["new", null],[101, "sale"],"00",null,12],["visit",[null, null],[101, "sale"],"00",null,13],["visit",["new", null],[101, "sale"],"00",null,14],["visit",[null, null],[101, "sale"],"00",null,15],["visit",["new", null],[101, "sale"],"00",null,16],["visit",[null, null],[101, "sale"],"00",null,17],["visit",["new", null],[101, "sale"],"00",null,18],["visit",[null, null],[101, "sale"],"00",null,19],["visit",["new", null],[101, "sale"],"00",null,20],["visit",[null, null],[101, "sale"],"00",null,21],["visit",["new", null],[101, "sale"],"00",null,22],["visit",[null, null],[101, "sale"],"00",null,23],["visit",["new", null],[101, "sale"],"00",null,24],["visit",[null, null],[101, "sale"],"00",null,25],["visit",["new", null],[101, "sale"],"00",null,26],["visit",[null, null],[101, "sale"],"00",null,27],["visit",["new", null],[101, "sale"],"00",null,28],["visit",[null, null],[101, "sale"],"00",null,29],["visit",["new", null],[101, "sale"],"00",null,30],["visit",[null, null],[101, "sale"],"00",null,31],["visit",["new", null],[101, "sale"],"00",null,32],["visit",[null, null],[101, "sale"],"00",null,33],["visit",["new", null],[101, "sale"],"00",null,34],["visit",[null, null],[101, "sale"],"00",null,35],["visit",["new", null],[101, "sale"],"00",null,36],["visit",[null, null],[101, "sale"],"00",null,37],["visit",["new", null],[101, "sale"],"00",null,38],["visit",[null, null],[101, "sale"],"00",null,39],["visit",["new", null],[101, "sale"],"00",null,40],["visit",[null, null],[101, "sale"],"00",null,41],["visit",["new", null],[101, "sale"],"00",null,42],["visit",[null, null],[101, "sale"],"00",null,43],["visit",["new", null],[101, "sale"],"00",null,44],["visit",[null, null],[101, "sale"],"00",null,45],["visit",["new", null],[101, "sale"],"00",null,46],["visit",[null, null],[101, "sale"],"00",null,47],["visit",["new", null],[101, "sale"],"00",null,48],["visit",[null, null],[101, "sale"],"00",null,49],["visit",["new", null],[101, "sale"],"00",null,50],["visit",[null, null],[101, "sale"],"00",null,51],["visit",["new", null],[101, "sale"],"00",null,52],["visit",[null, null],[101, "sale"],"00",null,53],["visit",["new", null],[101, "sale"],"00",null,54],["visit",[null, null],[101, "sale"],"00",null,55],["visit",["new", null],[101, "sale"],"00",null,56],["visit",[null, null],[101, "sale"],"00",null,57],["visit",["new", null],[101, "sale"],"00",null,58],["visit",[null, null],[101, "sale"],"00",null,59],["visit",["new", null],[101, "sale"],"00",null,60],["visit",[null, null],[101, "sale"],"00",null,61]]');
INSERT INTO "sbors_news" VALUES(4,'30fdefc3016e1d8d',120,121,'[["visit",["new", null],[101, "sale", "news"],"000",null,62],["visit",[null, null],[101, "sale", "news"],"000",null,63],["visit",["new", null],[101, "sale"],"00",null,64],["visit",[null, null],[101, "sale"],"00",null,65],["visit",["new", null],[101, "sale"],"00",null,66],["visit",[null, null],[101, "sale", "news"],"000",null,67],["visit",["new", null],[101, "sale"],"00",null,68],["visit",[null, null],[101, "sale", "news"],"000",null,69],["visit",["new", null],[101, "sale"],"00",null,70],["visit",[null, null],[101, "sale"],"00",null,71],["visit",["new", null],[101, "sale", "news"],"000",null,72],["visit",[null, null],[101, "sale"],"00",null,73],["visit",["new", null],[101, "sale", "news"],"000",null,74],["visit",[null, null],[101, "sale"],"00",null,75],["visit",["new", null],[101, "sale", "news"],"000",null,76],["visit",[null, null],[101, "sale"],"00",null,77],["visit",["new", null],[101, "sale", "news"],"000",null,78],["visit",[null, null],[101, "sale"],"00",null,79],["visit",["new", null],[101, "sale"],"00",null,80],["visit",[null, null],[101, "sale"],"00",null,81],["visit",["new", null],[101, "sale", "news"],"000",null,82],["visit",[null, null],[101, "sale", "news"],"000",null,83],["visit",["new", null],[101, "sale"],"00",null,84],["visit",[null, null],[101, "sale", "news"],"000",null,85],["visit",["new", null],[101, "sale", "news"],"000",null,86],["visit",[null, null],[101, "sale"],"00",null,87],["visit",["new", null],[101, "sale"],"00",null,88],["visit",[null, null],[101, "sale"],"00",null,89],["visit",["new", null],[101, "sale", "news"],"000",null,90],["visit",[null, null],[101, "sale"],"00",null,91],["visit",["new", null],[101, "sale", "news"],"000",null,92],["visit",[null, null],[101, "sale", "news"],"000",null,93],["visit",["new", null],[101, "sale"],"00",null,94],["visit",[null, null],[101, "sale", "news"],"000",null,95],["visit",["new", null],[101, "sale"],"00",null,96],["visit",[null, null],[101, "sale", "news"],"000",null,97],["visit",["new", null],[101, "sale"],"00",null,98],["visit",[null, null],[101, "sale", "news"],"000",null,99],["visit",["new", null],[101, "sale", "news"],"000",null,100],["visit",[null, null],[101, "sale", "news"],"000",null,101],["visit",["new", null],[101, "sale", "news"],"000",null,102],["visit",[null, null],[101, "sale"],"00",null,103],["visit",["new", null],[101, "sale", "news"],"000",null,104],["visit",[null, null],[101, "sale", "news"],"000",null,105],["visit",["new", null],[101, "sale"],"00",null,106],["visit",[null, null],[101, "sale"],"00",null,107],["visit",["new", null],[101, "sale"],"00",null,108],["visit",[null, null],[101, "sale", "news"],"000",null,109],["visit",["new", null],[101, "sale"],"00",null,110],["visit",[null, null],[101, "sale"],"00",null,111],["visit",["new", null],[101, "sale"],"00",null,112],["visit",[null, null],[101, "sale"],"00",null,113],["visit",["new", null],[101, "sale"],"00",null,114],["visit",[null, null],[101, "sale"],"00",null,115],["visit",["new", null],[101, "sale", "news"],"000",null,116],["visit",[null, null],[101, "sale"],"00",null,117],["visit",["new", null],[101, "sale"],"00",null,118],["visit",[null, null],[101, "sale", "news"],"000",null,119],["visit",["new", null],[101, "sale", "news"],"000",null,120]]');
CREATE TABLE sbors_offers (
    id TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL, -- in seconds since 1970
    due DOUBLE PRECISION,           -- when to count it, or NULL if the counts are up to date
    who TEXT,                       -- a salted hash of the user
    trial TEXT,                     -- a digest of the hold-out's share and baseline
    held_out INTEGER NOT NULL,
    context TEXT NOT NULL,          -- the segment and the features
    items TEXT NOT NULL,
    outcomes TEXT NOT NULL,
    earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    counted TEXT,                   -- the outcomes as the counts have them
    counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    turn BIGINT                     -- how many users were counted up to this one
);
INSERT INTO "sbors_offers" VALUES('0663243902cacdcd90861437f2a01d4f',1.79785708672082877165e+09,NULL,'de116bcda790d7f70d837f5bff29e2d3','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,1);
INSERT INTO "sbors_offers" VALUES('0663243902ccf8b8d395b90670e982a1',1.79785708672330951695e+09,0.0,'650eec616235cbdf54e491138f79736f','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,2);
INSERT INTO "sbors_offers" VALUES('0663243902d59671d930ade18334a92b',1.79785708672353315351e+09,0.0,'4a15fea927c7d51810f382337bd949c5','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','02',0.0,'00',0.0,3);
INSERT INTO "sbors_offers" VALUES('0663243902d6371cce8088aafcfb1f2b',1.79785708672367596622e+09,NULL,'fa31566ee45e351dd33731aca5d69235','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,4);
INSERT INTO "sbors_offers" VALUES('0663243902d6bb5b9ed61a7698f5d369',1.79785708672380375866e+09,NULL,'5f87659e35049779605ebdf086509e6e','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,5);
INSERT INTO "sbors_offers" VALUES('0663243902d735520670135d2318caa6',1.79785708672392392165e+09,NULL,'5dfaaf906501ef30809d26656c27144a','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,6);
INSERT INTO "sbors_offers" VALUES('0663243902d7a86e024630c31c2e0384',1.79785708672403693204e+09,NULL,'480b4e7e78c562bd9c3bf45ea12a0055','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,7);
INSERT INTO "sbors_offers" VALUES('0663243902d82871c6bca52233f710d0',1.79785708672416663167e+09,NULL,'583b1cb3d89de43d45c93ef973de20a1','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,8);
INSERT INTO "sbors_offers" VALUES('0663243902d8b8675cd8c9937f0cc133',1797857086.72431,NULL,'923b9f9b00cf2e4d305ba9264d4d8243','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,9);
INSERT INTO "sbors_offers" VALUES('0663243902d92a5a814b4b6be40577b1',1.79785708672442054749e+09,0.0,'a845c912742320991887f5d43f84e103','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','02',0.0,'00',0.0,10);
INSERT INTO "sbors_offers" VALUES('0663243902d999f15b115325f766fe32',1.79785708672453022009e+09,0.0,'e2c03fbb5f2a4b23230ea17808a7af9a','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,11);
INSERT INTO "sbors_offers" VALUES('0663243902da0330cee46c361ec71d56',1.79785708672464108462e+09,0.0,'d285dfa6b0b94c89781fc76aa77e1f81','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','02',0.0,'00',0.0,12);
INSERT INTO "sbors_offers" VALUES('0663243902da6faba5d724aef072ad4f',1.79785708672474336617e+09,NULL,'bb030370c4e0fc4ee5933bd231c32d7f','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,13);
INSERT INTO "sbors_offers" VALUES('0663243902dad56910c183f68c57e4a9',1.79785708672484588616e+09,0.0,'d07cb7e6312a2b4d2807c93b0c97d1a7','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,14);
INSERT INTO "sbors_offers" VALUES('0663243902db39340ef5e1dc4faf85b3',1.79785708672494339943e+09,0.0,'44396d423b12ad6d7947fe983c3a387c','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,15);
INSERT INTO "sbors_offers" VALUES('0663243902db9d8f88c0e061d810d155',1.79785708672504210476e+09,NULL,'6d0364aaf012191e97142ada69ee86ce','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,16);
INSERT INTO "sbors_offers" VALUES('0663243902dbfdf3435e76f8bb02d886',1.79785708672513628008e+09,NULL,'f7fbf7834e499ef58e8b79abd6138d82','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,17);
INSERT INTO "sbors_offers" VALUES('0663243902dc5bbf8d03bd23aa7a5bb2',1.79785708672523260112e+09,NULL,'b55ba61718df3215013c7f0f9b5e54fd','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,18);
INSERT INTO "sbors_offers" VALUES('0663243902dcbd6e0b446579e50aeb2d',1.79785708672533226012e+09,NULL,'58daf7d782d2d5e7deeee5af78d2fe6a','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,19);
INSERT INTO "sbors_offers" VALUES('0663243902dd22fd172a4b894799a2c0',1.79785708672543144233e+09,NULL,'ad6cd7e07c4dbcaceb151747a8881090','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,20);
INSERT INTO "sbors_offers" VALUES('0663243902dd84e214b3578178a098af',1.79785708672552633287e+09,NULL,'f1d2b2fdafa90c4207c317f95b34db4b','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,21);
INSERT INTO "sbors_offers" VALUES('0663243902ddea04f883942910798fad',1.79785708672563457484e+09,NULL,'749f0d8f06749a4d48ae11b347881b5f','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,22);
INSERT INTO "sbors_offers" VALUES('0663243902de54167f443f79f59b8074',1.79785708672573471067e+09,NULL,'5d2d5bddab239057588c50e0bd72870e','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,23);
INSERT INTO "sbors_offers" VALUES('0663243902deb1eb1c98209b4b9bea2d',1.79785708672582650183e+09,NULL,'8593f764b13d1cc45d83376419e39500','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,24);
INSERT INTO "sbors_offers" VALUES('0663243902df0c6ff16e008692499f20',1.7978570867259166241e+09,NULL,'bee8fd409d751e8e3e3d3e6d5f19e6b9','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,25);
INSERT INTO "sbors_offers" VALUES('0663243902df718e64fd23241766e711',1.79785708672602844238e+09,0.0,'9820a6cd068518f89925d88c2e927809','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,26);
INSERT INTO "sbors_offers" VALUES('0663243902dfd832bf487d5a63b75f2d',1.79785708672612452507e+09,NULL,'f6b7aa41cd6d18df373a487712434625','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,27);
INSERT INTO "sbors_offers" VALUES('0663243902e0354a50f9a790a6e81211',1.79785708672621417046e+09,NULL,'ef6a42462c9dcbf22f565051e36cac41','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,28);
INSERT INTO "sbors_offers" VALUES('0663243902e08d957ade19f04bb72c41',1.79785708672630739212e+09,NULL,'ea91172c64063aadaa1db215792781da','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,29);
INSERT INTO "sbors_offers" VALUES('0663243902e112c488c0667aa8f06787',1.79785708672643899921e+09,NULL,'acc7563507d728526ba4971d1a504362','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,30);
INSERT INTO "sbors_offers" VALUES('0663243902e1769a713a308ac06d1847',1.79785708672653770441e+09,NULL,'a83ec90ace52cda3ac065d530673a001','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,31);
INSERT INTO "sbors_offers" VALUES('0663243902e1d3e3dfc1dbb551ab8634',1.79785708672662854191e+09,NULL,'0930ee44d34a626ef18c4cb88a935c42','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,32);
INSERT INTO "sbors_offers" VALUES('0663243902e22b32380d73839e4e4e97',1.7978570867267167568e+09,NULL,'748ff70a098c102d4b7f12a9154e8e91','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,33);
INSERT INTO "sbors_offers" VALUES('0663243902e285231ac4a0add830029a',1.79785708672681164739e+09,NULL,'336ce27a4a318b3ca8578dfacfbbc6a4','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,34);
INSERT INTO "sbors_offers" VALUES('0663243902e2e61fa18c223a1d94c200',1.79785708672690486904e+09,NULL,'473d21c3ef9624f435560adc652498af','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,35);
INSERT INTO "sbors_offers" VALUES('0663243902e34101befc0c5baf1e2e8e',1.79785708672705173494e+09,NULL,'51af6381b5cb3df9db67e276dc15db72','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,36);
INSERT INTO "sbors_offers" VALUES('0663243902e3e74b1f9f9ee52c3ce340',1.79785708672716546064e+09,NULL,'861508f71e2f7ccf8eaf3cac4134398b','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,37);
INSERT INTO "sbors_offers" VALUES('0663243902e44992dfc70e35edf83376',1.79785708672726297378e+09,NULL,'7e91050f456a4afb23d0c1fb3768db49','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,38);
INSERT INTO "sbors_offers" VALUES('0663243902e4a86f8eec35623fe6fac3',1.79785708672735476494e+09,0.0,'f526413cfa672c5ee2073bec2b6e3cc4','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,39);
INSERT INTO "sbors_offers" VALUES('0663243902e5043b050c9d579e4bd073',1.79785708672744894021e+09,0.0,'9a800c4883ae28241419bb12b11f1acd','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','02',0.0,'00',0.0,40);
INSERT INTO "sbors_offers" VALUES('0663243902e5671835b79a25b65e6fe1',1.79785708672754812242e+09,NULL,'2da7a07ce9b518265d97fc391c179fff','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,41);
INSERT INTO "sbors_offers" VALUES('0663243902e5c6a6af5832a008d5e909',1.79785708672764110564e+09,0.0,'57c1db67ceecd43588c96fc8566ac2b4','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','02',0.0,'00',0.0,42);
INSERT INTO "sbors_offers" VALUES('0663243902e61f6652833b12ede066f5',1.79785708672772812847e+09,0.0,'63ab6ba135b5c8fbfdcd35327f6bb8dc','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,43);
INSERT INTO "sbors_offers" VALUES('0663243902e6784dd3b6e45e6b1e69fc',1.79785708672782158857e+09,0.0,'98271e6aea08683995d1bb3306045dec','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,44);
INSERT INTO "sbors_offers" VALUES('0663243902e6d6ada7ee72a5bf95bde2',1.79785708672791361812e+09,NULL,'dd8d735211b5a1b1b9349a3963cac5aa','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,45);
INSERT INTO "sbors_offers" VALUES('0663243902e733d91e596cdaba883dca',1.79785708672800564767e+09,0.0,'f2cd350a495ba0a350f4361db6bf643d','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,46);
INSERT INTO "sbors_offers" VALUES('0663243902e78ffd93d7ecd8cf52010b',1797857086.72811,NULL,'aec720a1f7b06047cc70e4a6bcf7fd9d','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,47);
INSERT INTO "sbors_offers" VALUES('0663243902e7fcddb294b5adc4acfa3a',1.7978570867282085418e+09,0.0,'530bd0c7f9b6a105e6830edf08676119','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,48);
INSERT INTO "sbors_offers" VALUES('0663243902e85a8ccdf67c4a2ba0994d',1.79785708672830319408e+09,NULL,'94f7f36ed613c94efae9815e36328202','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,49);
INSERT INTO "sbors_offers" VALUES('0663243902e8b922cb24e63f45054aaf',1.79785708672839617729e+09,0.0,'18bcb3b02220ef985231a5cfa8515020','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,50);
INSERT INTO "sbors_offers" VALUES('0663243902e9183ce40fdbe4911385c2',1.79785708672849082944e+09,0.0,'cc52a11d3e9a476e1066e250dbf90d6d','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','02',0.0,'00',0.0,51);
INSERT INTO "sbors_offers" VALUES('0663243902e974eabc06ab99300ef55b',1.79785708672858238221e+09,NULL,'d4b6b85b0a54d4be403862963cac7b82','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,52);
INSERT INTO "sbors_offers" VALUES('0663243902e9d3f73de9cf4dfd08fa07',1.7978570867286758423e+09,0.0,'8a67f1e51dfdd6020e68797666b19dc1','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,53);
INSERT INTO "sbors_offers" VALUES('0663243902ea2c3b6b58d941dbe40a90',1.79785708672876882552e+09,NULL,'e594d0c6c619c0dd78b0e0dc101290eb','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,54);
INSERT INTO "sbors_offers" VALUES('0663243902ea8789d0e9f6650107e742',1.79785708672885870935e+09,NULL,'31ce1b9fc286c1439168d1b65d65f911','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,55);
INSERT INTO "sbors_offers" VALUES('0663243902eaeea2e3503c318491c18b',1.79785708672896265983e+09,NULL,'0c47f4627e60d8a14ed0d54a07a614ee','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,56);
INSERT INTO "sbors_offers" VALUES('0663243902eb4ce781d7180952430134',1.79785708672905564309e+09,NULL,'f61cb67e73d030e7cddaeb7288aff08d','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,57);
INSERT INTO "sbors_offers" VALUES('0663243902ebbf3ef8afed6e2129232d',1.79785708672917032236e+09,NULL,'ac7a6a50d13b2e3392924aaf861648f8','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,58);
INSERT INTO "sbors_offers" VALUES('0663243902ec198da861a82613227281',1.79785708672926235196e+09,NULL,'2d7b3d28d162898d31d285a4ddfb4b6b','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,59);
INSERT INTO "sbors_offers" VALUES('0663243902ec8753a9e1b0e3cc7c9f56',1.79785708672937178612e+09,NULL,'5e114463854c7a2e95019b6aa900d5d9','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,60);
INSERT INTO "sbors_offers" VALUES('0663243902ed242a819d3e88fed057b3',1.79785708672953820227e+09,NULL,'2ffb15a877ec6b6891a8ce04dee1ca44','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,61);
INSERT INTO "sbors_offers" VALUES('06632439033320beb9c5fdbfa489115a',1.79785708674749922751e+09,NULL,'8039b639aa82e397a55bf3d67437472a','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,62);
INSERT INTO "sbors_offers" VALUES('0663243903340039349b6a2bf27c1f0d',1.7978570867476820946e+09,NULL,'2a4a6e28b43f2671db17c777c9422909','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,63);
INSERT INTO "sbors_offers" VALUES('066324390334852146f5aecfc58f9996',1.79785708674781227116e+09,NULL,'22e458b28b21c6d067f34339354e97a9','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,64);
INSERT INTO "sbors_offers" VALUES('066324390334f7372d103f72db8b8c19',1.79785708674791932107e+09,NULL,'cc3441c6695b204219803b0a5a357749','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,65);
INSERT INTO "sbors_offers" VALUES('06632439033562076352c157fa0acb26',1.79785708674802207946e+09,NULL,'a597dfd2d3bd334a6c802e2c8cae0122','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,66);
INSERT INTO "sbors_offers" VALUES('066324390335c243c2498d00997e2fdd',1.79785708674812340739e+09,NULL,'d61d86ddd729e05f361cf95806a2bbff','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,67);
INSERT INTO "sbors_offers" VALUES('0663243903362b6cbb5833aa2e6cd977',1.79785708674822521211e+09,NULL,'0dd8cb834f9bd5f3fd734bd618cbd4ee','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,68);
INSERT INTO "sbors_offers" VALUES('0663243903368c31e785bd2e9c3e476b',1.79785708674832344052e+09,NULL,'0794197abd17ca46b7e185a4d66110a4','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,69);
INSERT INTO "sbors_offers" VALUES('066324390336f1afc52cd458db632c86',1.79785708674842143058e+09,NULL,'652d4eec3df8f6cca9cf0f98919ad6b7','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,70);
INSERT INTO "sbors_offers" VALUES('0663243903374edd36abbd4cf69f0246',1.79785708674851298334e+09,0.0,'3d916c6660edd462011539723251ae0f','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,71);
INSERT INTO "sbors_offers" VALUES('066324390337ac9d122d7cc23c683962',1.79785708674861049649e+09,NULL,'1ea1d647711e9c482f22a5e6ba99952b','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,72);
INSERT INTO "sbors_offers" VALUES('0663243903380c9b7dc105b41b5b830e',1.79785708674870538716e+09,NULL,'b638ecb88e27f533329c70c25f8781ca','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,73);
INSERT INTO "sbors_offers" VALUES('06632439033871a8ce70a7a7bec9d8d7',1.79785708674880719188e+09,0.0,'ca5f1063a52db910b84ea1f67c0df251','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','002',0.0,'000',0.0,74);
INSERT INTO "sbors_offers" VALUES('066324390338cfa222152aaa04ae6c13',1.79785708674889779085e+09,NULL,'7a4742bc494a854f451c36193b2fe5dc','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,75);
INSERT INTO "sbors_offers" VALUES('0663243903392d000ce80cef913d18c9',1.79785708674899411202e+09,NULL,'5efa837e1b062528698ceb92425411e8','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,76);
INSERT INTO "sbors_offers" VALUES('0663243903398dff882e4931dd977753',1.79785708674908757207e+09,0.0,'c2e3f914f20bb03109065d0b7cde9c7f','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','02',0.0,'00',0.0,77);
INSERT INTO "sbors_offers" VALUES('066324390339eeee20442fd3501a0ff2',1.79785708674918961527e+09,NULL,'1fca57bfa43c762a6d97c440eb4b2c57','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,78);
INSERT INTO "sbors_offers" VALUES('06632439033a4e6f0748218939e5fb46',1.79785708674928069116e+09,NULL,'b4941bdc3ee5ddb39fd10d753cdc049f','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,79);
INSERT INTO "sbors_offers" VALUES('06632439033aab63227206aa6b57a8b8',1.79785708674937343598e+09,NULL,'f992acff7574630a3a7926bdbb76e9b4','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,80);
INSERT INTO "sbors_offers" VALUES('06632439033b3666b8c5ca636ce64e03',1.79785708674952054023e+09,0.0,'8085986bdfc423fa75d739b68512ea1b','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','02',0.0,'00',0.0,81);
INSERT INTO "sbors_offers" VALUES('06632439033baa9c2632409104391179',1.79785708674964141845e+09,NULL,'65bf94de4694320bb7b8ee618e1445fc','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,82);
INSERT INTO "sbors_offers" VALUES('06632439033c1ed3f143403a0c5e8d4d',1.79785708674974870676e+09,0.0,'6f32bf59959f2cb48fd5cdaa1a7008cf','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','001',4.0,'000',0.0,83);
INSERT INTO "sbors_offers" VALUES('06632439033c815ecadc2ef509f00440',1.79785708674984478954e+09,NULL,'ba6f6e830a08dacfb43f488c77dcd31d','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,84);
INSERT INTO "sbors_offers" VALUES('06632439033ce11b440728033d9d406f',1.79785708674994277947e+09,NULL,'496b7efd5a1ef2a0d8a7976dc7cb4ff6','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,85);
INSERT INTO "sbors_offers" VALUES('06632439033d59b892bd39af1ddadd61',1.79785708675006222724e+09,0.0,'634790e8dc5325d36472eecf220e9af5','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','001',4.0,'000',0.0,86);
INSERT INTO "sbors_offers" VALUES('06632439033db836e1d74cf1c712e989',1.7978570867501552105e+09,NULL,'202f3f1061c96992e1eb06cbff99ea8a','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,87);
INSERT INTO "sbors_offers" VALUES('06632439033e1650ebb473f6983c1a21',1.79785708675024819371e+09,0.0,'c82de4eefaf91c9230c024be79847e09','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,88);
INSERT INTO "sbors_offers" VALUES('06632439033e718c2853bacd362b07c4',1.79785708675033831594e+09,0.0,'05df446c8c8dfed8f6a6429849ec20c9','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,89);
INSERT INTO "sbors_offers" VALUES('06632439033ecdd9434d9a1afcfe689e',1.79785708675043487542e+09,NULL,'681ef5b256a3a319d35cae6418b6cb17','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,90);
INSERT INTO "sbors_offers" VALUES('06632439033f2f4f70f68c473b693c5c',1797857086.75053,NULL,'de116bcda790d7f70d837f5bff29e2d3','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,91);
INSERT INTO "sbors_offers" VALUES('06632439033f8bb13756deb8e9b67051',1.79785708675062465668e+09,0.0,'650eec616235cbdf54e491138f79736f','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','002',0.0,'000',0.0,92);
INSERT INTO "sbors_offers" VALUES('06632439033feb7ec814378367b7a8be',1.79785708675071930883e+09,0.0,'4a15fea927c7d51810f382337bd949c5','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','001',4.0,'000',0.0,93);
INSERT INTO "sbors_offers" VALUES('06632439034050118e52c3463cc38bd3',1.79785708675081896783e+09,NULL,'fa31566ee45e351dd33731aca5d69235','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,94);
INSERT INTO "sbors_offers" VALUES('066324390340ac27c3d5324563d93ef9',1.79785708675091266631e+09,NULL,'5f87659e35049779605ebdf086509e6e','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,95);
INSERT INTO "sbors_offers" VALUES('06632439034140d566f129422a094f61',1.79785708675106549263e+09,NULL,'5dfaaf906501ef30809d26656c27144a','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,96);
INSERT INTO "sbors_offers" VALUES('066324390341b683a72e071c379d3dfb',1.79785708675118303294e+09,0.0,'480b4e7e78c562bd9c3bf45ea12a0055','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','001',4.0,'000',0.0,97);
INSERT INTO "sbors_offers" VALUES('0663243903421e8d12fc863f1157c858',1.79785708675128149984e+09,NULL,'583b1cb3d89de43d45c93ef973de20a1','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,98);
INSERT INTO "sbors_offers" VALUES('0663243903427ade19c3fdbbcc04241e',1.79785708675137495993e+09,0.0,'923b9f9b00cf2e4d305ba9264d4d8243','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','001',4.0,'000',0.0,99);
INSERT INTO "sbors_offers" VALUES('066324390342d855bc9881991c8a5618',1.79785708675146794315e+09,0.0,'a845c912742320991887f5d43f84e103','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','001',4.0,'000',0.0,100);
INSERT INTO "sbors_offers" VALUES('06632439034332e3718c1b1aea4a79b7',1.79785708675155782697e+09,NULL,'e2c03fbb5f2a4b23230ea17808a7af9a','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,101);
INSERT INTO "sbors_offers" VALUES('0663243903438f22550d77dae369319d',1.79785708675165081023e+09,NULL,'d285dfa6b0b94c89781fc76aa77e1f81','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,102);
INSERT INTO "sbors_offers" VALUES('066324390343eadfbc136806c4010e79',1.79785708675174140929e+09,NULL,'bb030370c4e0fc4ee5933bd231c32d7f','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,103);
INSERT INTO "sbors_offers" VALUES('0663243903444744727adc534802e719',1.79785708675183558465e+09,0.0,'d07cb7e6312a2b4d2807c93b0c97d1a7','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','001',4.0,'000',0.0,104);
INSERT INTO "sbors_offers" VALUES('066324390344af36c6d34d9f85393707',1.79785708675193905831e+09,NULL,'44396d423b12ad6d7947fe983c3a387c','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,105);
INSERT INTO "sbors_offers" VALUES('0663243903453319ff60a8f03d8fb829',1.79785708675207114219e+09,NULL,'6d0364aaf012191e97142ada69ee86ce','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,106);
INSERT INTO "sbors_offers" VALUES('06632439034590c34b20916d7cd91c8e',1.79785708675216245652e+09,NULL,'f7fbf7834e499ef58e8b79abd6138d82','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,107);
INSERT INTO "sbors_offers" VALUES('066324390345eb576c7d7c2446c4bfc2',1.79785708675225353245e+09,NULL,'b55ba61718df3215013c7f0f9b5e54fd','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,108);
INSERT INTO "sbors_offers" VALUES('0663243903464430b36a967dada7d90a',1.79785708675234532361e+09,NULL,'58daf7d782d2d5e7deeee5af78d2fe6a','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','000',0.0,'000',0.0,109);
INSERT INTO "sbors_offers" VALUES('066324390346a404885bfd5938bfa49d',1.79785708675243949888e+09,NULL,'ad6cd7e07c4dbcaceb151747a8881090','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','00',0.0,'00',0.0,110);
INSERT INTO "sbors_offers" VALUES('066324390347012f4feab283d43f6d9d',1.79785708675253057481e+09,NULL,'f1d2b2fdafa90c4207c317f95b34db4b','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,111);
INSERT INTO "sbors_offers" VALUES('0663243903475b304a9240c302b4ae8e',1.7978570867526202202e+09,0.0,'749f0d8f06749a4d48ae11b347881b5f','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,112);
INSERT INTO "sbors_offers" VALUES('066324390347cb40a7d8acfa0f557a45',1.79785708675273227697e+09,NULL,'5d2d5bddab239057588c50e0bd72870e','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,113);
INSERT INTO "sbors_offers" VALUES('066324390348253d3af087b670522b91',1.79785708675282192227e+09,0.0,'8593f764b13d1cc45d83376419e39500','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','02',0.0,'00',0.0,114);
INSERT INTO "sbors_offers" VALUES('0663243903487ffe58ca8bb09c7c9219',1.79785708675291228293e+09,NULL,'bee8fd409d751e8e3e3d3e6d5f19e6b9','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','00',0.0,'00',0.0,115);
INSERT INTO "sbors_offers" VALUES('066324390348e6a59eea903096946739',1.79785708675302124026e+09,NULL,'9820a6cd068518f89925d88c2e927809','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,116);
INSERT INTO "sbors_offers" VALUES('066324390349485e4ae458b1665505b8',1.79785708675311565402e+09,0.0,'f6b7aa41cd6d18df373a487712434625','7c3e797d2a1be2ef',1,'[null, null]','[101, "sale"]','01',9.5,'00',0.0,117);
INSERT INTO "sbors_offers" VALUES('066324390349a4948d69056cd6870109',1.79785708675320649151e+09,0.0,'ef6a42462c9dcbf22f565051e36cac41','7c3e797d2a1be2ef',1,'["new", null]','[101, "sale"]','01',9.5,'00',0.0,118);
INSERT INTO "sbors_offers" VALUES('066324390349fd6a72f6e4f495d5ef6f',1.79785708675329852107e+09,0.0,'ea91172c64063aadaa1db215792781da','7c3e797d2a1be2ef',0,'[null, null]','[101, "sale", "news"]','001',4.0,'000',0.0,119);
INSERT INTO "sbors_offers" VALUES('06632439034a5ee9eb6b73dc9452ace5',1.79785708675339341161e+09,NULL,'acc7563507d728526ba4971d1a504362','7c3e797d2a1be2ef',0,'["new", null]','[101, "sale", "news"]','000',0.0,'000',0.0,120);
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last news that the state includes
);
INSERT INTO "sbors_state" VALUES(1,'{"salt": "8ef1a43b99f810fe5df5d1e8a3cc2c3b", "c": 2.0, "has_log": false, "wait": 0.0, "holdout": 0.5, "baseline": [101, "sale"], "trial": "7c3e797d2a1be2ef"}','{
 "format": "sbors-recommender",
 "version": 3,
 "algorithm": "random_ucb",
 "parameters": {
  "level": 0.25,
  "tail": 0.2,
  "skew": 1.1,
  "prior": 1.0,
  "pending": 160.0
 },
 "options": {
  "adapt": true
 },
 "c": 2.0,
 "max_length": null,
 "recommended": 0,
 "answered": 0,
 "stays": 0,
 "leaves": 0,
 "stream": "4f53cda18c2baa0c",
 "seeded": false,
 "memory": [
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0
 ],
 "merged": {
  "writers": {},
  "forgotten": ""
 },
 "marks": [],
 "features": 0,
 "found": [
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  1.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0
 ],
 "items": [
  {
   "name": "sale",
   "revenue": 9.5,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  },
  {
   "name": 101,
   "revenue": 60.0,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  }
 ],
 "rows": [
  {
   "segment": null,
   "faded": 0,
   "memory": [
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0,
    0.0
   ],
   "lines": "eAHt0DEBAAAAwqD1T20ND4hAYcCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBgwYMCAAQMGDBj4GhjCEAAB"
  }
 ]
}
',1);
CREATE TABLE sbors_users (          -- the sums of each user in a trial
    trial TEXT NOT NULL,
    who TEXT NOT NULL,
    offers DOUBLE PRECISION NOT NULL,
    earned DOUBLE PRECISION NOT NULL,
    abandons DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (trial, who)
);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','9820a6cd068518f89925d88c2e927809',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','650eec616235cbdf54e491138f79736f',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','57c1db67ceecd43588c96fc8566ac2b4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5f87659e35049779605ebdf086509e6e',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b55ba61718df3215013c7f0f9b5e54fd',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d07cb7e6312a2b4d2807c93b0c97d1a7',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','861508f71e2f7ccf8eaf3cac4134398b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5d2d5bddab239057588c50e0bd72870e',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','98271e6aea08683995d1bb3306045dec',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','a845c912742320991887f5d43f84e103',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f1d2b2fdafa90c4207c317f95b34db4b',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','18bcb3b02220ef985231a5cfa8515020',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','58daf7d782d2d5e7deeee5af78d2fe6a',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f526413cfa672c5ee2073bec2b6e3cc4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','bee8fd409d751e8e3e3d3e6d5f19e6b9',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f6b7aa41cd6d18df373a487712434625',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','0930ee44d34a626ef18c4cb88a935c42',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','94f7f36ed613c94efae9815e36328202',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f2cd350a495ba0a350f4361db6bf643d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','0c47f4627e60d8a14ed0d54a07a614ee',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8593f764b13d1cc45d83376419e39500',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','9a800c4883ae28241419bb12b11f1acd',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ea91172c64063aadaa1db215792781da',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','44396d423b12ad6d7947fe983c3a387c',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5e114463854c7a2e95019b6aa900d5d9',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f61cb67e73d030e7cddaeb7288aff08d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','de116bcda790d7f70d837f5bff29e2d3',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','acc7563507d728526ba4971d1a504362',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ad6cd7e07c4dbcaceb151747a8881090',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2da7a07ce9b518265d97fc391c179fff',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','6d0364aaf012191e97142ada69ee86ce',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d285dfa6b0b94c89781fc76aa77e1f81',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','e2c03fbb5f2a4b23230ea17808a7af9a',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','bb030370c4e0fc4ee5933bd231c32d7f',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','530bd0c7f9b6a105e6830edf08676119',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','aec720a1f7b06047cc70e4a6bcf7fd9d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7e91050f456a4afb23d0c1fb3768db49',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d4b6b85b0a54d4be403862963cac7b82',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','583b1cb3d89de43d45c93ef973de20a1',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','a83ec90ace52cda3ac065d530673a001',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','63ab6ba135b5c8fbfdcd35327f6bb8dc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','473d21c3ef9624f435560adc652498af',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','dd8d735211b5a1b1b9349a3963cac5aa',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2d7b3d28d162898d31d285a4ddfb4b6b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2ffb15a877ec6b6891a8ce04dee1ca44',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','51af6381b5cb3df9db67e276dc15db72',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','336ce27a4a318b3ca8578dfacfbbc6a4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','480b4e7e78c562bd9c3bf45ea12a0055',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','749f0d8f06749a4d48ae11b347881b5f',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','31ce1b9fc286c1439168d1b65d65f911',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','cc52a11d3e9a476e1066e250dbf90d6d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ac7a6a50d13b2e3392924aaf861648f8',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8a67f1e51dfdd6020e68797666b19dc1',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5dfaaf906501ef30809d26656c27144a',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','fa31566ee45e351dd33731aca5d69235',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ef6a42462c9dcbf22f565051e36cac41',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','923b9f9b00cf2e4d305ba9264d4d8243',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','e594d0c6c619c0dd78b0e0dc101290eb',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f7fbf7834e499ef58e8b79abd6138d82',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','748ff70a098c102d4b7f12a9154e8e91',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4a15fea927c7d51810f382337bd949c5',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','1ea1d647711e9c482f22a5e6ba99952b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2a4a6e28b43f2671db17c777c9422909',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','05df446c8c8dfed8f6a6429849ec20c9',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f992acff7574630a3a7926bdbb76e9b4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','65bf94de4694320bb7b8ee618e1445fc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','a597dfd2d3bd334a6c802e2c8cae0122',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','cc3441c6695b204219803b0a5a357749',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8039b639aa82e397a55bf3d67437472a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','496b7efd5a1ef2a0d8a7976dc7cb4ff6',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','6f32bf59959f2cb48fd5cdaa1a7008cf',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','652d4eec3df8f6cca9cf0f98919ad6b7',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8085986bdfc423fa75d739b68512ea1b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','0dd8cb834f9bd5f3fd734bd618cbd4ee',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','634790e8dc5325d36472eecf220e9af5',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','681ef5b256a3a319d35cae6418b6cb17',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d61d86ddd729e05f361cf95806a2bbff',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','3d916c6660edd462011539723251ae0f',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','0794197abd17ca46b7e185a4d66110a4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7a4742bc494a854f451c36193b2fe5dc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b638ecb88e27f533329c70c25f8781ca',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ca5f1063a52db910b84ea1f67c0df251',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b4941bdc3ee5ddb39fd10d753cdc049f',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','202f3f1061c96992e1eb06cbff99ea8a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c82de4eefaf91c9230c024be79847e09',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5efa837e1b062528698ceb92425411e8',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ba6f6e830a08dacfb43f488c77dcd31d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c2e3f914f20bb03109065d0b7cde9c7f',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','1fca57bfa43c762a6d97c440eb4b2c57',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','22e458b28b21c6d067f34339354e97a9',1.0,0.0,0.0);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
COMMIT;
