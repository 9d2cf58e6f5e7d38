BEGIN TRANSACTION;
CREATE TABLE sbors_lift (           -- the sums of the two groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
INSERT INTO "sbors_lift" VALUES('7c3e797d2a1be2ef',189,1.79785770363895606996e+09,'[[[22.0, 22.0, 0.0, 0.0], [22.0, 22.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]], [[39.0, 39.0, 0.0, 0.0], [39.0, 39.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]]]');
INSERT INTO "sbors_lift" VALUES('7c3e797d2a1be2ef',221,1.7978577036488540173e+09,'[[[35.0, 43.0, 0.0, 0.0], [43.0, 59.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]], [[55.0, 77.0, 0.0, 0.0], [77.0, 121.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]]]');
CREATE TABLE sbors_news (           -- what every process applies to its state, in this order
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all news so far
    body TEXT NOT NULL
);
INSERT INTO "sbors_news" VALUES(1,'25baca06a408ffb2',0,0,'[]');
INSERT INTO "sbors_news" VALUES(2,'970c3d001d3bb913',0,1,'[["add", "news", 4.0]]');
INSERT INTO "sbors_news" VALUES(3,'76fc83949935f246',61,62,'[["visit",[null, null],[101,"sale"],"00",null,1],["visit",["new", null],[101,"sale"],"00",null,2],["visit",[null, null],[101,"sale"],"00",null,3],["visit",["new", null],[101,"sale"],"00",null,4],["visit",[null, null],[101,"sale"],"00",null,5],["visit",["new", null],[101,"sale"],"00",null,6],["visit",[null, null],[101,"sale"],"00",null,7],["visit",["new", null],[101,"sale"],"00",null,8],["visit",[null, null],[101,"sale"],"00",null,9],["visit",["new", null],[101,"sale"],"00",null,10],["visit",[null, null],[101,"sale"],"00",null,11],["visit",["new", null],[101,"sale"],"00",null,12],["visit",[null, null],[101,"sale"],"00",null,13],["visit",["new", null],[101,"sale"],"00",null,14],["visit",[null, null],[101,"sale"],"00",null,15],["visit",["new", null],[101,"sale"],"00",null,16],["visit",[null, null],[101,"sale"],"00",null,17],["visit",["new", null],[101,"sale"],"00",null,18],["visit",[null, null],[101,"sale"],"00",null,19],["visit",["new", null],[101,"sale"],"00",null,20],["visit",[null, null],[101,"sale"],"00",null,21],["visit",["new", null],[101,"sale"],"00",null,22],["visit",[null, null],[101,"sale"],"00",null,23],["visit",["new", null],[101,"sale"],"00",null,24],["visit",[null, null],[101,"sale"],"00",null,25],["visit",["new", null],[101,"sale"],"00",null,26],["visit",[null, null],[101,"sale"],"00",null,27],["visit",["new", null],[101,"sale"],"00",null,28],["visit",[null, null],[101,"sale"],"00",null,29],["visit",["new", null],[101,"sale"],"00",null,30],["visit",[null, null],[101,"sale"],"00",null,31],["visit",["new", null],[101,"sale"],"00",null,32],["visit",[null, null],[101,"sale"],"00",null,33],["visit",["new", null],[101,"sale"],"00",null,34],["visit",[null, null],[101,"sale"],"00",null,35],["visit",["new", null],[101,"sale"],"00",null,36],["visit",[null, null],[101,"sale"],"00",null,37],["visit",["new", null],[101,"sale"],"00",null,38],["visit",[null, null],[101,"sale"],"00",null,39],["visit",["new", null],[101,"sale"],"00",null,40],["visit",[null, null],[101,"sale"],"00",null,41],["visit",["new", null],[101,"sale"],"00",null,42],["visit",[null, null],[101,"sale"],"00",null,43],["visit",["new", null],[101,"sale"],"00",null,44],["visit",[null, null],[101,"sale"],"00",null,45],["visit",["new", null],[101,"sale"],"00",null,46],["visit",[null, null],[101,"sale"],"00",null,47],["visit",["new", null],[101,"sale"],"00",null,48],["visit",[null, null],[101,"sale"],"00",null,49],["visit",["new", null],[101,"sale"],"00",null,50],["visit",[null, null],[101,"sale"],"00",null,51],["visit",["new", null],[101,"sale"],"00",null,52],["visit",[null, null],[101,"sale"],"00",null,53],["visit",["new", null],[101,"sale"],"00",null,54],["visit",[null, null],[101,"sale"],"00",null,55],["visit",["new", null],[101,"sale"],"00",null,56],["visit",[null, null],[101,"sale"],"00",null,57],["visit",["new", null],[101,"sale"],"00",null,58],["visit",[null, null],[101,"sale"],"00",null,59],["visit",["new", null],[101,"sale"],"00",null,60],["visit",[null, null],[101,"sale"],"00",null,61]]');
INSERT INTO "sbors_news" VALUES(4,'2ce2137b1a5b8c34',120,121,'[["visit",["new", null],[101,"sale"],"00",null,62],["visit",[null, null],[101,"sale","news"],"000",null,63],["visit",["new", null],[101,"sale","news"],"000",null,64],["visit",[null, null],[101,"sale","news"],"000",null,65],["visit",["new", null],[101,"sale"],"00",null,66],["visit",[null, null],[101,"sale"],"00",null,67],["visit",["new", null],[101,"sale","news"],"000",null,68],["visit",[null, null],[101,"sale"],"00",null,69],["visit",["new", null],[101,"sale"],"00",null,70],["visit",[null, null],[101,"sale","news"],"000",null,71],["visit",["new", null],[101,"sale"],"00",null,72],["visit",[null, null],[101,"sale"],"00",null,73],["visit",["new", null],[101,"sale"],"00",null,74],["visit",[null, null],[101,"sale"],"00",null,75],["visit",["new", null],[101,"sale","news"],"000",null,76],["visit",[null, null],[101,"sale","news"],"000",null,77],["visit",["new", null],[101,"sale"],"00",null,78],["visit",[null, null],[101,"sale"],"00",null,79],["visit",["new", null],[101,"sale","news"],"000",null,80],["visit",[null, null],[101,"sale"],"00",null,81],["visit",["new", null],[101,"sale"],"00",null,82],["visit",[null, null],[101,"sale"],"00",null,83],["visit",["new", null],[101,"sale","news"],"000",null,84],["visit",[null, null],[101,"sale"],"00",null,85],["visit",["new", null],[101,"sale"],"00",null,86],["visit",[null, null],[101,"sale","news"],"000",null,87],["visit",["new", null],[101,"sale","news"],"000",null,88],["visit",[null, null],[101,"sale","news"],"000",null,89],["visit",["new", null],[101,"sale","news"],"000",null,90],["visit",[null, null],[101,"sale"],"00",null,91],["visit",["new", null],[101,"sale"],"00",null,92],["visit",[null, null],[101,"sale"],"00",null,93],["visit",["new", null],[101,"sale"],"00",null,94],["visit",[null, null],[101,"sale"],"00",null,95],["visit",["new", null],[101,"sale"],"00",null,96],["visit",[null, null],[101,"sale"],"00",null,97],["visit",["new", null],[101,"sale","news"],"000",null,98],["visit",[null, null],[101,"sale"],"00",null,99],["visit",["new", null],[101,"sale"],"00",null,100],["visit",[null, null],[101,"sale"],"00",null,101],["visit",["new", null],[101,"sale"],"00",null,102],["visit",[null, null],[101,"sale","news"],"000",null,103],["visit",["new", null],[101,"sale","news"],"000",null,104],["visit",[null, null],[101,"sale"],"00",null,105],["visit",["new", null],[101,"sale"],"00",null,106],["visit",[null, null],[101,"sale","news"],"000",null,107],["visit",["new", null],[101,"sale"],"00",null,108],["visit",[null, null],[101,"sale","news"],"000",null,109],["visit",["new", null],[101,"sale"],"00",null,110],["visit",[null, null],[101,"sale","news"],"000",null,111],["visit",["new", null],[101,"sale"],"00",null,112],["visit",[null, null],[101,"sale"],"00",null,113],["visit",["new", null],[101,"sale"],"00",null,114],["visit",[null, null],[101,"sale"],"00",null,115],["visit",["new", null],[101,"sale"],"00",null,116],["visit",[null, null],[101,"sale","news"],"000",null,117],["visit",["new", null],[101,"sale"],"00",null,118],["visit",[null, null],[101,"sale"],"00",null,119],["visit",["new", null],[101,"sale","news"],"000",null,120]]');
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
INSERT INTO "sbors_offers" VALUES('0663245dc819cf795b0289d2fa0c5df1',1.79785770363140726089e+09,NULL,'1c05cde0fbfd5b85561c729e52ecd058','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,1);
INSERT INTO "sbors_offers" VALUES('0663245dc81ba64924e50f7c591a4aeb',1.79785770363181829452e+09,0.0,'597d3441805e02f9b3877893eaddf628','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,2);
INSERT INTO "sbors_offers" VALUES('0663245dc81c2900c66d055f99def72e',1.79785770363194298744e+09,0.0,'cdbdeac05d2b0abaa48a581f4b5ed075','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','02',0.0,'00',0.0,3);
INSERT INTO "sbors_offers" VALUES('0663245dc81c9caf97ec30e128614e06',1.79785770363205361366e+09,NULL,'98c44774020af73b112375c888042356','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,4);
INSERT INTO "sbors_offers" VALUES('0663245dc81d0dc93550e3b360d87a62',1.79785770363216710092e+09,NULL,'4e7c79e0c78967260e301731661e86a3','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,5);
INSERT INTO "sbors_offers" VALUES('0663245dc81d71c841e050629077e827',1.79785770363226389883e+09,NULL,'8b4e1fe8204fac9b3df75f64b821a95b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,6);
INSERT INTO "sbors_offers" VALUES('0663245dc81dcbef8e6889f0dd35af9b',1.79785770363235211373e+09,NULL,'7813e0011b28a34e73b0436c20dffb90','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,7);
INSERT INTO "sbors_offers" VALUES('0663245dc81e2e87289df4c1fdc6c257',1.79785770363395380972e+09,NULL,'2366821b4926abaf4fc4e5c5650afd44','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,8);
INSERT INTO "sbors_offers" VALUES('0663245dc82499696cb77de98ec3b837',1.79785770363411092753e+09,NULL,'a89cf22d0f3926df1cbd25797b9e560a','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,9);
INSERT INTO "sbors_offers" VALUES('0663245dc82512fdd705bccf9d88c8d3',1.79785770363422060013e+09,0.0,'7c3c41139b320f48e89c71380b7f2093','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,10);
INSERT INTO "sbors_offers" VALUES('0663245dc8257b15dd79d73247400bc4',1.79785770363432145118e+09,0.0,'94d6bbc1c45b4cf4fc7433e93386e754','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,11);
INSERT INTO "sbors_offers" VALUES('0663245dc825d817e1bf4e785a62f2c0',1.79785770363441348073e+09,0.0,'773326f6d59a17a3fdad73db4657fe50','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,12);
INSERT INTO "sbors_offers" VALUES('0663245dc82630bbbfabe3005326d781',1.79785770363450860976e+09,NULL,'236f17b611bc9f1d42efa99ccadc744e','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,13);
INSERT INTO "sbors_offers" VALUES('0663245dc82692b64e2661bb4d5af23c',1.79785770363460135458e+09,0.0,'21f9b7011cb4e7473461a56abb94c991','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,14);
INSERT INTO "sbors_offers" VALUES('0663245dc826eb427f309e7c18edce89',1.79785770363468980787e+09,0.0,'73b0050a4a2c501c20382b58c4857fa3','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,15);
INSERT INTO "sbors_offers" VALUES('0663245dc82746a3a0167dfb7a22fd5e',1.79785770363477897648e+09,NULL,'3e3bde4af7acf8c42a8d00ad3693ed68','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,16);
INSERT INTO "sbors_offers" VALUES('0663245dc8279e8130392eab4c9edc2a',1.79785770363486933701e+09,NULL,'e8e58780e399beb4d0bbe9eb40dcce72','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,17);
INSERT INTO "sbors_offers" VALUES('0663245dc827f9510540b15bc148d24b',1.79785770363495850561e+09,NULL,'843fa9165029831a10a5542bed821b2a','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,18);
INSERT INTO "sbors_offers" VALUES('0663245dc828bea53bf5d4014e8ae940',1.79785770363517045976e+09,NULL,'dc98eb77b4c9299ce9fceaaea670b8d4','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,19);
INSERT INTO "sbors_offers" VALUES('0663245dc82937e568f27f31988d224b',1.79785770363528132442e+09,NULL,'99f20eb86db31f9fff284a05e89b3cf2','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,20);
INSERT INTO "sbors_offers" VALUES('0663245dc82997b53e70011d5e36125f',1.7978577036353764534e+09,NULL,'d0b8b6b1e9935cd2686fdf279b5efaf0','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,21);
INSERT INTO "sbors_offers" VALUES('0663245dc829fb578896256c52d33495',1.79785770363547420499e+09,NULL,'be301c9d5164ee38cf6960af284a5a9b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,22);
INSERT INTO "sbors_offers" VALUES('0663245dc82a60d9c822227b65b3c9be',1.79785770363557720176e+09,NULL,'aa5276c5d90b96e0cc5553076170c891','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,23);
INSERT INTO "sbors_offers" VALUES('0663245dc82abfbdd657571cd355872a',1.7978577036356666088e+09,NULL,'409f9741b0b5ca6dbde5174daff8000c','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,24);
INSERT INTO "sbors_offers" VALUES('0663245dc82b19636ff9418e2b720cdc',1.79785770363575649263e+09,NULL,'71d25c513fef6812ba60467bb69c7338','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,25);
INSERT INTO "sbors_offers" VALUES('0663245dc82b7078b1d21894f379a3dc',1.79785770363584232328e+09,0.0,'152bd3008cca7350a5ed436766ac93f5','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,26);
INSERT INTO "sbors_offers" VALUES('0663245dc82bc11210fd3f364437d4b5',1.79785770363592982291e+09,NULL,'4ac5a20f83576a7fe21eef035c639122','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,27);
INSERT INTO "sbors_offers" VALUES('0663245dc82c1d244c358625edfc6217',1.79785770363601684566e+09,NULL,'6b782126ce045080f4947283d8a27414','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,28);
INSERT INTO "sbors_offers" VALUES('0663245dc82c70f85f87671b07e34fd1',1.79785770363609743115e+09,NULL,'369c0ece29267517d2634b882dce5ed5','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,29);
INSERT INTO "sbors_offers" VALUES('0663245dc82cdeafd1dfbbdf55c290a2',1.79785770363621735575e+09,NULL,'4a962a724c0f422e274ef99120ec353d','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,30);
INSERT INTO "sbors_offers" VALUES('0663245dc82d415492ee9a4253ce05fe',1.79785770363631033897e+09,NULL,'4d5ae81c839ce8fd1057f4a1050c98b3','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,31);
INSERT INTO "sbors_offers" VALUES('0663245dc82d99afe83e52b5e9077974',1.79785770363639783864e+09,NULL,'88472cef756932bea7f550b993219a36','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,32);
INSERT INTO "sbors_offers" VALUES('0663245dc82dee0c8f47037f794ea23b',1.79785770363648414612e+09,NULL,'287b15ecae91d61c8b8a903ea47adfb0','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,33);
INSERT INTO "sbors_offers" VALUES('0663245dc82e4912669eec9cd1b6a0dc',1.79785770363657379155e+09,NULL,'b424f0aa42a95772cd1cc27f9258158c','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,34);
INSERT INTO "sbors_offers" VALUES('0663245dc82e9f34439d69dd1f7f1bdf',1.79785770363665938376e+09,NULL,'6c5e272685cd50c8e707c76a4f4ead87','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,35);
INSERT INTO "sbors_offers" VALUES('0663245dc82ef8f5342a3a4690712566',1.79785770363674926759e+09,NULL,'498a6504eadc5b88d6fcaed29489e57e','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,36);
INSERT INTO "sbors_offers" VALUES('0663245dc82f5137658f37795eb9701d',1.79785770363683915142e+09,NULL,'f874d8275150b3aee8fa4e8904239e0e','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,37);
INSERT INTO "sbors_offers" VALUES('0663245dc82fab5d2ed3753e004c67cc',1.79785770363692665096e+09,NULL,'ac3872ae209b1ba0367054332dd4e5a6','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,38);
INSERT INTO "sbors_offers" VALUES('0663245dc83003ecbfda7e72f59481d7',1.79785770363702297218e+09,0.0,'c66594f991d2c308545860f99cc4a5bc','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,39);
INSERT INTO "sbors_offers" VALUES('0663245dc83063f46833d319286d1405',1.79785770363711047171e+09,0.0,'322f359ce615ee0b6f2b7b868dd942f9','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,40);
INSERT INTO "sbors_offers" VALUES('0663245dc830ba84a1b0b174019d8ce9',1.79785770363719725611e+09,NULL,'d961e98789f640a321f7563f68c6b142','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,41);
INSERT INTO "sbors_offers" VALUES('0663245dc8310e73da5e7871f9751ad5',1.79785770363728427886e+09,0.0,'2e30119e252dbf6487c2f7bcb41e1aec','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,42);
INSERT INTO "sbors_offers" VALUES('0663245dc83165ae60cd566497d18741',1.79785770363736772535e+09,0.0,'63abfad84b36781ad44a82923bdf3c39','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,43);
INSERT INTO "sbors_offers" VALUES('0663245dc831b9e95168b5513ccf65fa',1.79785770363745260234e+09,0.0,'7be5af6e352515703a6a5349a80bd38b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,44);
INSERT INTO "sbors_offers" VALUES('0663245dc832180b75ad5f28780ae328',1.79785770363754725462e+09,NULL,'b04fe55a8f158ee19c520052bebec999','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,45);
INSERT INTO "sbors_offers" VALUES('0663245dc8326bc0c01ee92007495dcb',1.79785770363763070106e+09,0.0,'4335b4c472709080ceeec8105c786452','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,46);
INSERT INTO "sbors_offers" VALUES('0663245dc832c12acccca8b303ab42e6',1.79785770363771653171e+09,NULL,'f3b991c7e208b6b25510c435cdff78f6','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,47);
INSERT INTO "sbors_offers" VALUES('0663245dc833156e679c330a73ff595b',1.79785770363779950136e+09,0.0,'f6525b3c5a78266dfe76bfd5fd05eef4','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,48);
INSERT INTO "sbors_offers" VALUES('0663245dc8336685c93d50edf596ed95',1.79785770363788175579e+09,NULL,'c583560ccfa741ca716e6836598be35c','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,49);
INSERT INTO "sbors_offers" VALUES('0663245dc833baab18bcbd6c5cfd2d34',1.79785770363796567911e+09,0.0,'4cd4622a966b5066cff098ae7ca81d74','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,50);
INSERT INTO "sbors_offers" VALUES('0663245dc83413454758bd4e8dedec9a',1.79785770363805413245e+09,0.0,'8ba6921f5b2922b03c7e317e987a2f0a','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','02',0.0,'00',0.0,51);
INSERT INTO "sbors_offers" VALUES('0663245dc8346573d8325f02980be85a',1.79785770363813614844e+09,NULL,'1c4e2751daebe63945e1f045c94dbb99','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,52);
INSERT INTO "sbors_offers" VALUES('0663245dc834b938e44e56feb0963f04',1.79785770363822031015e+09,0.0,'d7520a7a7cd2d11279d15e90fb98d7cb','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,53);
INSERT INTO "sbors_offers" VALUES('0663245dc8350ab20ec0635ebe1e8fd3',1.79785770363830161092e+09,NULL,'8bf11a5a194d82e221f1ece9a13620b9','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,54);
INSERT INTO "sbors_offers" VALUES('0663245dc8355c53e96ce71a12375969',1.79785770363838338847e+09,NULL,'74a645983e5f1e6ac7cd6119c53814ca','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,55);
INSERT INTO "sbors_offers" VALUES('0663245dc835aaf4e151c233ea941daf',1797857703.63846,NULL,'16f6cd21d7fa7fe8edff35939b80020b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,56);
INSERT INTO "sbors_offers" VALUES('0663245dc8362d0d59331fbe40369c1b',1.79785770363859891888e+09,NULL,'2f68efaac2dcb13773342f7b118ebc31','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,57);
INSERT INTO "sbors_offers" VALUES('0663245dc8369ce116188143e66a06b6',1.79785770363870382303e+09,NULL,'bb4f902be9bc2fca860c179c36fc8c70','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,58);
INSERT INTO "sbors_offers" VALUES('0663245dc836ef702408c7ac5073fa98',1.79785770363878488536e+09,NULL,'c1498c540c895cd3718f306c6ae24660','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,59);
INSERT INTO "sbors_offers" VALUES('0663245dc8374110fe897d9888d2d48d',1.7978577036388707161e+09,NULL,'d195d23d01637cea3ba89d81a53636d7','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,60);
INSERT INTO "sbors_offers" VALUES('0663245dc83799f323968579a92d06b9',1.79785770363895606996e+09,NULL,'56fd0e5e1c71a38b15d52a3671371899','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,61);
INSERT INTO "sbors_offers" VALUES('0663245dc84a5b8bb53c6ac3f15d6505',1.79785770364377808566e+09,NULL,'594b410b2359227ef01e347f0afdca6d','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,62);
INSERT INTO "sbors_offers" VALUES('0663245dc84ae660ba2c7217d5b2189e',1.79785770364390897748e+09,NULL,'034dee68250c53023b55f6c6ee24d259','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,63);
INSERT INTO "sbors_offers" VALUES('0663245dc84b51fd771bcef7faea3917',1.79785770364400768282e+09,NULL,'022f9d9e1d3cc8904854d45497690522','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,64);
INSERT INTO "sbors_offers" VALUES('0663245dc84baaa9f22a5eceed1a9b76',1.79785770364409661289e+09,NULL,'02d1eb9e334b54018691eb7be0c5e2cf','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,65);
INSERT INTO "sbors_offers" VALUES('0663245dc84c045a8712aa498f52b96c',1.79785770364418864245e+09,NULL,'bbe3d20fc815f90411382c72219f1bcc','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,66);
INSERT INTO "sbors_offers" VALUES('0663245dc84c5d59eb9a0d3e62ede951',1.79785770364427208902e+09,NULL,'d2da5becadb0d72f926e7abb8c36d335','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,67);
INSERT INTO "sbors_offers" VALUES('0663245dc84caf0e1d4eaa66a3ae9d1b',1.79785770364435625078e+09,NULL,'ff5c0f83d13757daf067f6943ff4302d','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,68);
INSERT INTO "sbors_offers" VALUES('0663245dc84d01a9c21ea94bc62000f0',1.79785770364443683627e+09,NULL,'23096fc4c19b0dd1f7c8530169da9aeb','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,69);
INSERT INTO "sbors_offers" VALUES('0663245dc84d52f4d4ab7e324e0c8dbf',1.79785770364451575275e+09,NULL,'e9fc9671c587333f4a13221f045e468f','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,70);
INSERT INTO "sbors_offers" VALUES('0663245dc84d9ec18e172f2ea9c94bf8',1.79785770364459371569e+09,0.0,'434f4a735cb5802ee26bc524abfb9374','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','001',4.0,'000',0.0,71);
INSERT INTO "sbors_offers" VALUES('0663245dc84df591d88b5c3aad1bcbe5',1.7978577036446805e+09,NULL,'5cf621cfbcb0d39d383544fe0bdc622b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,72);
INSERT INTO "sbors_offers" VALUES('0663245dc84e47affa79abedca03876c',1.79785770364476227755e+09,NULL,'d47bb2348abb6a887972700a15b87823','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,73);
INSERT INTO "sbors_offers" VALUES('0663245dc84e99079dae7cbc45019e60',1.79785770364484333988e+09,0.0,'44816001a1aec5a53159212e8fd057e4','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,74);
INSERT INTO "sbors_offers" VALUES('0663245dc84eea62834d6f71a0f35219',1.79785770364492392538e+09,NULL,'c16c5bde0ca204faa86306546acd5a93','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,75);
INSERT INTO "sbors_offers" VALUES('0663245dc84f40f04b4de5af8a28043e',1.79785770364501309393e+09,NULL,'7355266868d900888649e27ef8ae4995','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,76);
INSERT INTO "sbors_offers" VALUES('0663245dc84f9575d065262c34e16524',1.79785770364509654047e+09,0.0,'293081e9b851bcb8aecbf3cd6bf7cdf5','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','002',0.0,'000',0.0,77);
INSERT INTO "sbors_offers" VALUES('0663245dc84fea400dbcf7e0120208e6',1.79785770364518165584e+09,NULL,'4c0fb06113835c9dd53227497c40b181','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,78);
INSERT INTO "sbors_offers" VALUES('0663245dc850394ebe5a741aafe1c7e1',1.79785770364525961878e+09,NULL,'8fcf52d93d9fc001b81979a6ca5dd291','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,79);
INSERT INTO "sbors_offers" VALUES('0663245dc85088c6c188b230ee5f1179',1.79785770364534020424e+09,NULL,'6a61783531996c4cbc05ee67bed863da','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,80);
INSERT INTO "sbors_offers" VALUES('0663245dc850da8401df080a5afb40c0',1.797857703645421505e+09,0.0,'9aa389db511ac60d73cf546e2af48739','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','02',0.0,'00',0.0,81);
INSERT INTO "sbors_offers" VALUES('0663245dc851303ca2d362b6197e24ee',1.79785770364550685882e+09,NULL,'c4bfb6b7146a25533aec484464669c89','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,82);
INSERT INTO "sbors_offers" VALUES('0663245dc85180cd2346047e3742566a',1.79785770364558601381e+09,0.0,'d85f615ae81184ef7d7b4bf85cd04388','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,83);
INSERT INTO "sbors_offers" VALUES('0663245dc851cff46a6874412aa72d6e',1.79785770364566850664e+09,NULL,'b7c1ac340924c7e9b029b2e214e23706','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,84);
INSERT INTO "sbors_offers" VALUES('0663245dc85225aca0bfccba11cc4bf4',1.79785770364575290679e+09,NULL,'7b79da47c575af1e11f31ca35b4a8163','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,85);
INSERT INTO "sbors_offers" VALUES('0663245dc852880f4f502830c7490653',1.79785770364585232739e+09,0.0,'b8f1b17e7f73885b4cb27bf3573127dc','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,86);
INSERT INTO "sbors_offers" VALUES('0663245dc852dad39e6f96464168bfaf',1.79785770364593482017e+09,NULL,'4f4945861b85f73e637abd0c81e28177','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,87);
INSERT INTO "sbors_offers" VALUES('0663245dc85330f114f001cf46a45728',1.7978577036460182667e+09,0.0,'839b9534dde987a00164ceed7cddc44a','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','001',4.0,'000',0.0,88);
INSERT INTO "sbors_offers" VALUES('0663245dc853806d67d3cd64ab0343e4',1.79785770364610028269e+09,0.0,'f213babb7af52e36f3c88f19810096eb','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','001',4.0,'000',0.0,89);
INSERT INTO "sbors_offers" VALUES('0663245dc853d470537057d85bb0d554',1.79785770364618349074e+09,NULL,'52a0a92eb8228b5dea08f815cc2622ce','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,90);
INSERT INTO "sbors_offers" VALUES('0663245dc85424a6c629a0c65d093c8d',1.79785770364626407624e+09,NULL,'1c05cde0fbfd5b85561c729e52ecd058','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,91);
INSERT INTO "sbors_offers" VALUES('0663245dc8547a4d8a79aab73fdb2ffd',1.79785770364634943005e+09,0.0,'597d3441805e02f9b3877893eaddf628','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,92);
INSERT INTO "sbors_offers" VALUES('0663245dc854c92b34ab9f93fbeb67e5',1.79785770364642834666e+09,0.0,'cdbdeac05d2b0abaa48a581f4b5ed075','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,93);
INSERT INTO "sbors_offers" VALUES('0663245dc8551b3be5789e64eddfe7d0',1.79785770364651036265e+09,NULL,'98c44774020af73b112375c888042356','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,94);
INSERT INTO "sbors_offers" VALUES('0663245dc8556c2f38666b905eb15e01',1.79785770364658927921e+09,NULL,'4e7c79e0c78967260e301731661e86a3','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,95);
INSERT INTO "sbors_offers" VALUES('0663245dc855b9bd6497d0d293c14380',1.79785770364666724202e+09,NULL,'8b4e1fe8204fac9b3df75f64b821a95b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,96);
INSERT INTO "sbors_offers" VALUES('0663245dc856110da2db771f079f4e1f',1.79785770364675498008e+09,0.0,'7813e0011b28a34e73b0436c20dffb90','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,97);
INSERT INTO "sbors_offers" VALUES('0663245dc856606bc42e4e91ffafcff0',1.79785770364683675768e+09,NULL,'2366821b4926abaf4fc4e5c5650afd44','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,98);
INSERT INTO "sbors_offers" VALUES('0663245dc856b10320856f947976927d',1.79785770364691591255e+09,0.0,'a89cf22d0f3926df1cbd25797b9e560a','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,99);
INSERT INTO "sbors_offers" VALUES('0663245dc856ff0ef13a67803128ee02',1.79785770364703631398e+09,0.0,'7c3c41139b320f48e89c71380b7f2093','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,100);
INSERT INTO "sbors_offers" VALUES('0663245dc857890b79facbfce319d672',1.79785770364713549615e+09,NULL,'94d6bbc1c45b4cf4fc7433e93386e754','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,101);
INSERT INTO "sbors_offers" VALUES('0663245dc857e60a1579c6c28ab8ebb8',1.79785770364722609524e+09,NULL,'773326f6d59a17a3fdad73db4657fe50','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,102);
INSERT INTO "sbors_offers" VALUES('0663245dc858379d07b5b07fb5a2f69c',1.79785770364731049535e+09,NULL,'236f17b611bc9f1d42efa99ccadc744e','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,103);
INSERT INTO "sbors_offers" VALUES('0663245dc8588f225fae3f7e0019d1e9',1.79785770364739441867e+09,0.0,'21f9b7011cb4e7473461a56abb94c991','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','001',4.0,'000',0.0,104);
INSERT INTO "sbors_offers" VALUES('0663245dc858e3e1e2ed65a97ec6956c',1.79785770364748120312e+09,NULL,'73b0050a4a2c501c20382b58c4857fa3','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,105);
INSERT INTO "sbors_offers" VALUES('0663245dc8595fa8b4b4ea62aa9b3f80',1.7978577036476068497e+09,NULL,'3e3bde4af7acf8c42a8d00ad3693ed68','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,106);
INSERT INTO "sbors_offers" VALUES('0663245dc859ba6abd87900d0d832cbf',1.79785770364769577987e+09,NULL,'e8e58780e399beb4d0bbe9eb40dcce72','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,107);
INSERT INTO "sbors_offers" VALUES('0663245dc85a162c4652808cb228fb29',1.79785770364778637884e+09,NULL,'843fa9165029831a10a5542bed821b2a','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,108);
INSERT INTO "sbors_offers" VALUES('0663245dc85a6afc5d714164e79c0117',1.79785770364787197113e+09,NULL,'dc98eb77b4c9299ce9fceaaea670b8d4','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,109);
INSERT INTO "sbors_offers" VALUES('0663245dc85ac43077d9392105f4aac0',1.79785770364796042438e+09,NULL,'99f20eb86db31f9fff284a05e89b3cf2','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,110);
INSERT INTO "sbors_offers" VALUES('0663245dc85b1b6bf58d3cd14fe50c64',1.79785770364804768561e+09,NULL,'d0b8b6b1e9935cd2686fdf279b5efaf0','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','000',0.0,'000',0.0,111);
INSERT INTO "sbors_offers" VALUES('0663245dc85b703e2d489b04e999e99a',1.79785770364813208581e+09,0.0,'be301c9d5164ee38cf6960af284a5a9b','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,112);
INSERT INTO "sbors_offers" VALUES('0663245dc85bc17cfb3bf355daaf81fd',1.7978577036482114792e+09,NULL,'aa5276c5d90b96e0cc5553076170c891','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,113);
INSERT INTO "sbors_offers" VALUES('0663245dc85c1f7be09c7ca6d9e87391',1.79785770364830470085e+09,0.0,'409f9741b0b5ca6dbde5174daff8000c','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','02',0.0,'00',0.0,114);
INSERT INTO "sbors_offers" VALUES('0663245dc85c6cefcde1a7a0317ff382',1.79785770364838147156e+09,NULL,'71d25c513fef6812ba60467bb69c7338','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','00',0.0,'00',0.0,115);
INSERT INTO "sbors_offers" VALUES('0663245dc85cbb008b5c89441116ad05',1.797857703648460865e+09,NULL,'152bd3008cca7350a5ed436766ac93f5','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','00',0.0,'00',0.0,116);
INSERT INTO "sbors_offers" VALUES('0663245dc85d3c1883cef36877411f50',1.797857703648598671e+09,0.0,'4ac5a20f83576a7fe21eef035c639122','7c3e797d2a1be2ef',0,'[null, null]','[101,"sale","news"]','001',4.0,'000',0.0,117);
INSERT INTO "sbors_offers" VALUES('0663245dc85d9ccf09cf50d8117ee195',1.79785770364868807786e+09,0.0,'6b782126ce045080f4947283d8a27414','7c3e797d2a1be2ef',1,'["new", null]','[101,"sale"]','01',9.5,'00',0.0,118);
INSERT INTO "sbors_offers" VALUES('0663245dc85df0d0825191ec9a857bf3',1.79785770364877128596e+09,0.0,'369c0ece29267517d2634b882dce5ed5','7c3e797d2a1be2ef',1,'[null, null]','[101,"sale"]','01',9.5,'00',0.0,119);
INSERT INTO "sbors_offers" VALUES('0663245dc85e428957dbd278b2790ada',1.7978577036488540173e+09,NULL,'4a962a724c0f422e274ef99120ec353d','7c3e797d2a1be2ef',0,'["new", null]','[101,"sale","news"]','000',0.0,'000',0.0,120);
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last news that the state includes
);
INSERT INTO "sbors_state" VALUES(1,'{"salt": "939c10a14979f9f61de5ac44ec21fc91", "c": 2.0, "has_log": false, "wait": 0.0, "holdout": 0.5, "baseline": [101, "sale"], "trial": "7c3e797d2a1be2ef"}','{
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
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','74a645983e5f1e6ac7cd6119c53814ca',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','16f6cd21d7fa7fe8edff35939b80020b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f874d8275150b3aee8fa4e8904239e0e',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d961e98789f640a321f7563f68c6b142',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','369c0ece29267517d2634b882dce5ed5',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','1c4e2751daebe63945e1f045c94dbb99',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','56fd0e5e1c71a38b15d52a3671371899',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d0b8b6b1e9935cd2686fdf279b5efaf0',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','dc98eb77b4c9299ce9fceaaea670b8d4',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4e7c79e0c78967260e301731661e86a3',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','94d6bbc1c45b4cf4fc7433e93386e754',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4d5ae81c839ce8fd1057f4a1050c98b3',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7be5af6e352515703a6a5349a80bd38b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','21f9b7011cb4e7473461a56abb94c991',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','236f17b611bc9f1d42efa99ccadc744e',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2366821b4926abaf4fc4e5c5650afd44',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','99f20eb86db31f9fff284a05e89b3cf2',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','be301c9d5164ee38cf6960af284a5a9b',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8b4e1fe8204fac9b3df75f64b821a95b',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','6b782126ce045080f4947283d8a27414',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c66594f991d2c308545860f99cc4a5bc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','409f9741b0b5ca6dbde5174daff8000c',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','843fa9165029831a10a5542bed821b2a',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2e30119e252dbf6487c2f7bcb41e1aec',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','63abfad84b36781ad44a82923bdf3c39',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c1498c540c895cd3718f306c6ae24660',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','1c05cde0fbfd5b85561c729e52ecd058',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d195d23d01637cea3ba89d81a53636d7',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','3e3bde4af7acf8c42a8d00ad3693ed68',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','773326f6d59a17a3fdad73db4657fe50',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','597d3441805e02f9b3877893eaddf628',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d7520a7a7cd2d11279d15e90fb98d7cb',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','73b0050a4a2c501c20382b58c4857fa3',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','2f68efaac2dcb13773342f7b118ebc31',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7c3c41139b320f48e89c71380b7f2093',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','e8e58780e399beb4d0bbe9eb40dcce72',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4335b4c472709080ceeec8105c786452',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f3b991c7e208b6b25510c435cdff78f6',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4cd4622a966b5066cff098ae7ca81d74',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f6525b3c5a78266dfe76bfd5fd05eef4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','322f359ce615ee0b6f2b7b868dd942f9',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','a89cf22d0f3926df1cbd25797b9e560a',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','287b15ecae91d61c8b8a903ea47adfb0',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','bb4f902be9bc2fca860c179c36fc8c70',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','88472cef756932bea7f550b993219a36',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','71d25c513fef6812ba60467bb69c7338',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c583560ccfa741ca716e6836598be35c',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','aa5276c5d90b96e0cc5553076170c891',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','152bd3008cca7350a5ed436766ac93f5',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b424f0aa42a95772cd1cc27f9258158c',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','498a6504eadc5b88d6fcaed29489e57e',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7813e0011b28a34e73b0436c20dffb90',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8bf11a5a194d82e221f1ece9a13620b9',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','6c5e272685cd50c8e707c76a4f4ead87',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','cdbdeac05d2b0abaa48a581f4b5ed075',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','98c44774020af73b112375c888042356',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8ba6921f5b2922b03c7e317e987a2f0a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4a962a724c0f422e274ef99120ec353d',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ac3872ae209b1ba0367054332dd4e5a6',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4ac5a20f83576a7fe21eef035c639122',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b04fe55a8f158ee19c520052bebec999',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','8fcf52d93d9fc001b81979a6ca5dd291',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d2da5becadb0d72f926e7abb8c36d335',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','44816001a1aec5a53159212e8fd057e4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','ff5c0f83d13757daf067f6943ff4302d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7355266868d900888649e27ef8ae4995',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b8f1b17e7f73885b4cb27bf3573127dc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d47bb2348abb6a887972700a15b87823',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c4bfb6b7146a25533aec484464669c89',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','f213babb7af52e36f3c88f19810096eb',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','022f9d9e1d3cc8904854d45497690522',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','02d1eb9e334b54018691eb7be0c5e2cf',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','434f4a735cb5802ee26bc524abfb9374',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','034dee68250c53023b55f6c6ee24d259',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','594b410b2359227ef01e347f0afdca6d',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','839b9534dde987a00164ceed7cddc44a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','d85f615ae81184ef7d7b4bf85cd04388',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4c0fb06113835c9dd53227497c40b181',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','b7c1ac340924c7e9b029b2e214e23706',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','6a61783531996c4cbc05ee67bed863da',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','c16c5bde0ca204faa86306546acd5a93',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','293081e9b851bcb8aecbf3cd6bf7cdf5',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','52a0a92eb8228b5dea08f815cc2622ce',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','9aa389db511ac60d73cf546e2af48739',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','7b79da47c575af1e11f31ca35b4a8163',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','e9fc9671c587333f4a13221f045e468f',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','4f4945861b85f73e637abd0c81e28177',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','23096fc4c19b0dd1f7c8530169da9aeb',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','bbe3d20fc815f90411382c72219f1bcc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('7c3e797d2a1be2ef','5cf621cfbcb0d39d383544fe0bdc622b',1.0,0.0,0.0);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
COMMIT;
