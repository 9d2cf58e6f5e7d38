BEGIN TRANSACTION;
CREATE TABLE sbors_contacts (       -- see `live/service/pacing.py`
    who TEXT PRIMARY KEY,
    version BIGINT NOT NULL,
    last_sent DOUBLE PRECISION NOT NULL,
    recent TEXT NOT NULL
);
INSERT INTO "sbors_contacts" VALUES('05cbc4ff712fdaf317bca89fc9b2536e',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('0dce76564f2c62e0e886e2e9f7e99647',1,1.79815859426252388957e+09,'{"c": 1798158594.262524, "b": 1798158594.262524}');
INSERT INTO "sbors_contacts" VALUES('1240c20f7131bd17bf0cf7458fb3098d',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('142a01a83d6d7b5390e9517680c99e0d',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('1cbfa2bd169724fee8bfd4d70f2c55f1',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('2ae16e603183342b781b9fd6cd0bd8a7',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('31f6b72e21c3aec603d574692115c46b',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('33a41895dd0f49cdb6907968833edefa',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('3ab8aee9611287ed6ee0ce1a80e99524',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('3c49aa7c0289466012c59ac0858c599a',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('47113128b19d51d3f163eff8c8bef409',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('4c8cdf9f41faafd43bafd4781da422eb',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('52db27da6da815ac70ecc76f5eaaf1da',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('5a0e032864261c49a663bb3dcde1fc87',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('63008965e4f13cc74b5c50f49ab5bf1d',1,1.79815859426252388957e+09,'{"c": 1798158594.262524, "b": 1798158594.262524}');
INSERT INTO "sbors_contacts" VALUES('651aa505a1f3a59d3c01480627d5e043',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('66d4fc741fd9bd0d2984ca6072b1a4ec',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('6f1e4f4f1468a221a7cacb4b4dd6007f',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('7903ef41b3fe17ec365bd869f3dd978c',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('79b4a2aaaf6adb93483871c5a2fa50fa',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('82f5ec03bf5bb632e95a87e428c99c77',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('900597c4723f627dab2d9ab1e16a508e',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('98932e791a3c9950a68892e27078a1f0',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('a185cab30c9f496511fbfd378887e2d6',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('a525f55405b2fbb43a32c64184e8eefe',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('a7c0fe00ef85b33c46987605758d2998',1,1.79815859426252388957e+09,'{"c": 1798158594.262524, "b": 1798158594.262524}');
INSERT INTO "sbors_contacts" VALUES('ae427eb44f27cd31e0179dc5fb4df5ad',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('b0206fc9053ed9f6b39eab67e07f3b93',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('b2949e7383a2b4c311d5c55ef26060c9',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('b81f58749a88db51503737fec12453a3',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('d086ec655b0b3e1449e2552f0f641b85',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "b": 1798158595.4195895}');
INSERT INTO "sbors_contacts" VALUES('d9a8f367b12b5191f15b49de3f616b9d',1,1.79815859426252388957e+09,'{"c": 1798158594.262524, "b": 1798158594.262524}');
INSERT INTO "sbors_contacts" VALUES('fef84c1a80cd9793432be97800b6bb1e',2,1.79815859541958951951e+09,'{"c": 1798158595.4195895, "a": 1798158595.4195895}');
CREATE TABLE sbors_event_log (      -- the pages of the event log, which every process applies
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all pages so far
    body TEXT NOT NULL,
    paused_until DOUBLE PRECISION   -- Up to this time, users' requests add no page after this one.
);
INSERT INTO "sbors_event_log" VALUES(1,'b82b65f78838ec8e',0,0,'[]',NULL);
INSERT INTO "sbors_event_log" VALUES(2,'be83dd6025eecb05',33,33,'[["visit",["x", null],["c","a"],"10",null,1],["visit",["x", null],["c","b"],"20",null,2],["visit",["x", null],["c","b"],"10",null,3],["visit",["x", null],["c","b"],"10",null,4],["visit",["x", null],["c","b"],"10",null,5],["visit",["x", null],["c","b"],"00",null,6],["visit",["x", null],["c","b"],"10",null,7],["visit",["x", null],["c","b"],"00",null,8],["visit",["x", null],["c","b"],"10",null,9],["visit",["x", null],["c","b"],"00",null,10],["visit",["x", null],["c","b"],"00",null,11],["visit",["x", null],["c","b"],"10",null,12],["visit",["x", null],["c","a"],"00",null,13],["visit",["x", null],["c","b"],"00",null,14],["visit",["x", null],["c","b"],"20",null,15],["visit",["x", null],["c","b"],"00",null,16],["visit",["x", null],["c","a"],"00",null,17],["visit",["x", null],["c","a"],"00",null,18],["visit",["x", null],["c","b"],"10",null,19],["visit",["x", null],["c","a"],"00",null,20],["visit",["x", null],["c","b"],"00",null,21],["visit",["x", null],["c","b"],"00",null,22],["visit",["x", null],["c","b"],"10",null,23],["visit",["x", null],["c","a"],"00",null,24],["visit",["x", null],["c","b"],"00",null,25],["visit",["x", null],["c","b"],"20",null,26],["visit",["x", null],["c","b"],"00",null,27],["visit",["x", null],["c","a"],"00",null,28],["visit",["x", null],["c","b"],"00",null,29],["visit",["x", null],["c","b"],"00",null,30],["visit",["x", null],["c","b"],"00",null,31],["visit",["x", null],["c","b"],"20",null,32],["visit",["x", null],["c","b"],"00",null,33]]',NULL);
CREATE TABLE sbors_lift (           -- the sums of the groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
INSERT INTO "sbors_lift" VALUES('44bca15c777cbdcf',170,1.79815859426252388957e+09,'{"time": 1798158594.262524, "moments": [[[33.0, 33.0, 27.0, 4.0, 33.0], [33.0, 33.0, 27.0, 4.0, 33.0], [27.0, 27.0, 81.0, 0.0, 27.0], [4.0, 4.0, 0.0, 4.0, 4.0], [33.0, 33.0, 27.0, 4.0, 33.0]], [[7.0, 7.0, 4.0, 0.0, 7.0], [7.0, 7.0, 4.0, 0.0, 7.0], [4.0, 4.0, 4.0, 0.0, 4.0], [0.0, 0.0, 0.0, 0.0, 0.0], [7.0, 7.0, 4.0, 0.0, 7.0]]], "rests": [0.0], "held_out_items": ["a"], "events": 17, "late_events": 0}');
CREATE TABLE sbors_mail_outs (      -- those that have a key
    name TEXT PRIMARY KEY,          -- a salted hash of the key
    prefix TEXT NOT NULL,           -- with which the ids of its offers begin
    size BIGINT NOT NULL,
    time DOUBLE PRECISION NOT NULL,
    pruned INTEGER NOT NULL         -- 1 if some of its offers may be gone
);
INSERT INTO "sbors_mail_outs" VALUES('27ed638a7caec9d7bc32592bab6d7b7d','06636a6c446ee5',40,1.79815859426252388957e+09,0);
INSERT INTO "sbors_mail_outs" VALUES('86f72331487189bc3ef437f3eb27b872','06636a6c587bc9',40,1.79815859541958951951e+09,0);
CREATE TABLE sbors_offers (
    id TEXT PRIMARY KEY,
    time DOUBLE PRECISION NOT NULL, -- in seconds since 1970
    due DOUBLE PRECISION,           -- when to count it, or NULL if the counts are up to date
    who TEXT,                       -- a salted hash of the user
    trial TEXT,                     -- a digest of the hold-out's share and baseline
    held_out INTEGER NOT NULL,      -- the group
    context TEXT NOT NULL,          -- the segment and the features
    items TEXT NOT NULL,
    outcomes TEXT NOT NULL,
    earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    counted TEXT,                   -- the outcomes as the counts have them
    counted_earned DOUBLE PRECISION NOT NULL DEFAULT 0,
    turn BIGINT,                    -- how many offers the learner has counted up to this one
    revenues TEXT                   -- what each place has earned, if several were selected
);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000000b72f99cef5ab',1.79815859426252388957e+09,NULL,'05cbc4ff712fdaf317bca89fc9b2536e','44bca15c777cbdcf',0,'["x", null]','["c","a"]','10',3.0,'10',3.0,1,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000018394499b3441',1.79815859426252388957e+09,NULL,'0dce76564f2c62e0e886e2e9f7e99647','44bca15c777cbdcf',0,'["x", null]','["c","b"]','20',0.0,'20',0.0,2,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000022ac4de29f131',1.79815859426252388957e+09,NULL,'1240c20f7131bd17bf0cf7458fb3098d','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,3,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000033a9f6fb29716',1.79815859426252388957e+09,NULL,'142a01a83d6d7b5390e9517680c99e0d','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,4,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000473080a7d25a7',1.79815859426252388957e+09,NULL,'1cbfa2bd169724fee8bfd4d70f2c55f1','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,5,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000055c4a8281cbce',1.79815859426252388957e+09,NULL,'2ae16e603183342b781b9fd6cd0bd8a7','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,6,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000612c64746a69c',1.79815859426252388957e+09,NULL,'2fca919a832cf84c54d50968c5c11bea','44bca15c777cbdcf',1,'["x", null]','["a"]','1',1.0,'1',1.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000761b634425459',1.79815859426252388957e+09,NULL,'31f6b72e21c3aec603d574692115c46b','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,7,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000008bfeaa8048dfa',1.79815859426252388957e+09,NULL,'33a41895dd0f49cdb6907968833edefa','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,8,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000009edf0c615bbc0',1.79815859426252388957e+09,NULL,'3ab8aee9611287ed6ee0ce1a80e99524','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,9,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000a611e0a59aba4',1.79815859426252388957e+09,NULL,'3c49aa7c0289466012c59ac0858c599a','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,10,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000b89dffb31f9e2',1.79815859426252388957e+09,NULL,'47113128b19d51d3f163eff8c8bef409','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,11,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000c3031bdb1b13e',1.79815859426252388957e+09,NULL,'4c8cdf9f41faafd43bafd4781da422eb','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,12,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000dbbf37dfdd896',1.79815859426252388957e+09,NULL,'52db27da6da815ac70ecc76f5eaaf1da','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,13,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000e5c7cb55060b0',1.79815859426252388957e+09,NULL,'55a8d5885543eed225e60d9332351129','44bca15c777cbdcf',1,'["x", null]','["a"]','1',1.0,'1',1.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500000fb2e45aabd254',1.79815859426252388957e+09,NULL,'5a0e032864261c49a663bb3dcde1fc87','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,14,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000010762769492e9f',1.79815859426252388957e+09,NULL,'63008965e4f13cc74b5c50f49ab5bf1d','44bca15c777cbdcf',0,'["x", null]','["c","b"]','20',0.0,'20',0.0,15,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000113ada6b40501d',1.79815859426252388957e+09,NULL,'633efb86dc64e426047d21c7c56ac738','44bca15c777cbdcf',1,'["x", null]','["a"]','1',1.0,'1',1.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000012fc6b5708c0e9',1.79815859426252388957e+09,NULL,'651aa505a1f3a59d3c01480627d5e043','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,16,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000013fb40b26ffda5',1.79815859426252388957e+09,NULL,'66d4fc741fd9bd0d2984ca6072b1a4ec','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,17,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001489fd437014a0',1.79815859426252388957e+09,NULL,'6f1e4f4f1468a221a7cacb4b4dd6007f','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,18,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000015c25c042ca911',1.79815859426252388957e+09,NULL,'7903ef41b3fe17ec365bd869f3dd978c','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,19,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000016c3c2379168f6',1.79815859426252388957e+09,NULL,'79b4a2aaaf6adb93483871c5a2fa50fa','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,20,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000177ab715e4acc0',1.79815859426252388957e+09,NULL,'82f5ec03bf5bb632e95a87e428c99c77','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,21,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000183ba1939a2487',1.79815859426252388957e+09,NULL,'900597c4723f627dab2d9ab1e16a508e','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,22,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000019e2860d286a12',1.79815859426252388957e+09,NULL,'94d1768be838a35b411c071cbe957da9','44bca15c777cbdcf',1,'["x", null]','["a"]','1',1.0,'1',1.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001a52bff5609434',1.79815859426252388957e+09,NULL,'953596ce45e6e4ce44d020273a6e902a','44bca15c777cbdcf',1,'["x", null]','["a"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001befff2a8945e7',1.79815859426252388957e+09,NULL,'98932e791a3c9950a68892e27078a1f0','44bca15c777cbdcf',0,'["x", null]','["c","b"]','10',3.0,'10',3.0,23,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001c19eda12fb657',1.79815859426252388957e+09,NULL,'a185cab30c9f496511fbfd378887e2d6','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,24,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001dd3c8cba04e89',1.79815859426252388957e+09,NULL,'a525f55405b2fbb43a32c64184e8eefe','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,25,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001e6b74dfb1f69b',1.79815859426252388957e+09,NULL,'a7c0fe00ef85b33c46987605758d2998','44bca15c777cbdcf',0,'["x", null]','["c","b"]','20',0.0,'20',0.0,26,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500001fa4b642cce246',1.79815859426252388957e+09,NULL,'ae427eb44f27cd31e0179dc5fb4df5ad','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,27,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000020b9105fb46a4c',1.79815859426252388957e+09,NULL,'b0206fc9053ed9f6b39eab67e07f3b93','44bca15c777cbdcf',0,'["x", null]','["c","a"]','00',0.0,'00',0.0,28,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000211f482e566385',1.79815859426252388957e+09,NULL,'b2949e7383a2b4c311d5c55ef26060c9','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,29,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000022f8a01f95bdbd',1.79815859426252388957e+09,NULL,'b81f58749a88db51503737fec12453a3','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,30,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000230d335102c82d',1.79815859426252388957e+09,NULL,'ca44b4c853452cc69be21d70e260fb51','44bca15c777cbdcf',1,'["x", null]','["a"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee500002401e2f5fff210',1.79815859426252388957e+09,NULL,'d086ec655b0b3e1449e2552f0f641b85','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,31,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000025b994c95f16d0',1.79815859426252388957e+09,NULL,'d9a8f367b12b5191f15b49de3f616b9d','44bca15c777cbdcf',0,'["x", null]','["c","b"]','20',0.0,'20',0.0,32,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee50000268a9d96500c0d',1.79815859426252388957e+09,NULL,'f8e05c99d3646f4756c91f616a7220c1','44bca15c777cbdcf',1,'["x", null]','["a"]','0',0.0,'0',0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c446ee5000027cc85da739db0',1.79815859426252388957e+09,NULL,'fef84c1a80cd9793432be97800b6bb1e','44bca15c777cbdcf',0,'["x", null]','["c","b"]','00',0.0,'00',0.0,33,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000000595ada57b1cf',1.79815859541958951951e+09,1.79815859541958951951e+09,'05cbc4ff712fdaf317bca89fc9b2536e','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000001dda367975e96',1.79815859541958951951e+09,1.79815859541958951951e+09,'0dce76564f2c62e0e886e2e9f7e99647','44bca15c777cbdcf',0,'["y", null]','[]','',0.0,NULL,0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000002716e210be410',1.79815859541958951951e+09,1.79815859541958951951e+09,'1240c20f7131bd17bf0cf7458fb3098d','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000003ccdf93e9d708',1.79815859541958951951e+09,1.79815859541958951951e+09,'142a01a83d6d7b5390e9517680c99e0d','44bca15c777cbdcf',0,'["y", null]','["c","b"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000047a439dbb93de',1.79815859541958951951e+09,1.79815859541958951951e+09,'1cbfa2bd169724fee8bfd4d70f2c55f1','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000005ceadcc317320',1.79815859541958951951e+09,1.79815859541958951951e+09,'2ae16e603183342b781b9fd6cd0bd8a7','44bca15c777cbdcf',0,'["y", null]','["c","a"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000064873a32c7cea',1.79815859541958951951e+09,1.79815859541958951951e+09,'2fca919a832cf84c54d50968c5c11bea','44bca15c777cbdcf',1,'["y", null]','["a"]','1',1.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000739c12e2de0d7',1.79815859541958951951e+09,1.79815859541958951951e+09,'31f6b72e21c3aec603d574692115c46b','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000008b6416cd1a810',1.79815859541958951951e+09,1.79815859541958951951e+09,'33a41895dd0f49cdb6907968833edefa','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000094ff734cdbe05',1.79815859541958951951e+09,1.79815859541958951951e+09,'3ab8aee9611287ed6ee0ce1a80e99524','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000aba0f1474913b',1.79815859541958951951e+09,1.79815859541958951951e+09,'3c49aa7c0289466012c59ac0858c599a','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000b6237a86e88b5',1.79815859541958951951e+09,1.79815859541958951951e+09,'47113128b19d51d3f163eff8c8bef409','44bca15c777cbdcf',0,'["y", null]','["c","b"]','20',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000c0f2344d06d67',1.79815859541958951951e+09,1.79815859541958951951e+09,'4c8cdf9f41faafd43bafd4781da422eb','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000d0d15abd9fecc',1.79815859541958951951e+09,1.79815859541958951951e+09,'52db27da6da815ac70ecc76f5eaaf1da','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000e5ad7e53d50e3',1.79815859541958951951e+09,1.79815859541958951951e+09,'55a8d5885543eed225e60d9332351129','44bca15c777cbdcf',1,'["y", null]','["a"]','0',0.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900000fb08a2cb5efb2',1.79815859541958951951e+09,1.79815859541958951951e+09,'5a0e032864261c49a663bb3dcde1fc87','44bca15c777cbdcf',0,'["y", null]','["c","b"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000010b90b66d39a7e',1.79815859541958951951e+09,1.79815859541958951951e+09,'63008965e4f13cc74b5c50f49ab5bf1d','44bca15c777cbdcf',0,'["y", null]','[]','',0.0,NULL,0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001123c7a47a701c',1.79815859541958951951e+09,1.79815859541958951951e+09,'633efb86dc64e426047d21c7c56ac738','44bca15c777cbdcf',1,'["y", null]','["a"]','1',1.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000128c0eec9c36e5',1.79815859541958951951e+09,1.79815859541958951951e+09,'651aa505a1f3a59d3c01480627d5e043','44bca15c777cbdcf',0,'["y", null]','["c","a"]','20',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000013bbd2a14ef6a2',1.79815859541958951951e+09,1.79815859541958951951e+09,'66d4fc741fd9bd0d2984ca6072b1a4ec','44bca15c777cbdcf',0,'["y", null]','["c","b"]','20',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000014215a71d5b58a',1.79815859541958951951e+09,1.79815859541958951951e+09,'6f1e4f4f1468a221a7cacb4b4dd6007f','44bca15c777cbdcf',0,'["y", null]','["c","a"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000150aca1f90f59b',1.79815859541958951951e+09,1.79815859541958951951e+09,'7903ef41b3fe17ec365bd869f3dd978c','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000161ac4795f6b04',1.79815859541958951951e+09,1.79815859541958951951e+09,'79b4a2aaaf6adb93483871c5a2fa50fa','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000171103a3dda655',1.79815859541958951951e+09,1.79815859541958951951e+09,'82f5ec03bf5bb632e95a87e428c99c77','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000181c38fbba497a',1.79815859541958951951e+09,1.79815859541958951951e+09,'900597c4723f627dab2d9ab1e16a508e','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000194290ec70e92c',1.79815859541958951951e+09,1.79815859541958951951e+09,'94d1768be838a35b411c071cbe957da9','44bca15c777cbdcf',1,'["y", null]','["a"]','0',0.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001adb22c7cd7dee',1.79815859541958951951e+09,1.79815859541958951951e+09,'953596ce45e6e4ce44d020273a6e902a','44bca15c777cbdcf',1,'["y", null]','["a"]','0',0.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001be0361b2fe3ac',1.79815859541958951951e+09,1.79815859541958951951e+09,'98932e791a3c9950a68892e27078a1f0','44bca15c777cbdcf',0,'["y", null]','["c","b"]','20',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001c95120551df3e',1.79815859541958951951e+09,1.79815859541958951951e+09,'a185cab30c9f496511fbfd378887e2d6','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001d429fadd83bce',1.79815859541958951951e+09,1.79815859541958951951e+09,'a525f55405b2fbb43a32c64184e8eefe','44bca15c777cbdcf',0,'["y", null]','["c","b"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001e2b0cb16725a3',1.79815859541958951951e+09,1.79815859541958951951e+09,'a7c0fe00ef85b33c46987605758d2998','44bca15c777cbdcf',0,'["y", null]','[]','',0.0,NULL,0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900001fc4beab1002ad',1.79815859541958951951e+09,1.79815859541958951951e+09,'ae427eb44f27cd31e0179dc5fb4df5ad','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000020c33cb4b19487',1.79815859541958951951e+09,1.79815859541958951951e+09,'b0206fc9053ed9f6b39eab67e07f3b93','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc900002182918c060f03',1.79815859541958951951e+09,1.79815859541958951951e+09,'b2949e7383a2b4c311d5c55ef26060c9','44bca15c777cbdcf',0,'["y", null]','["c","a"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000022b774ce70c2a3',1.79815859541958951951e+09,1.79815859541958951951e+09,'b81f58749a88db51503737fec12453a3','44bca15c777cbdcf',0,'["y", null]','["c","b"]','10',3.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000023a04cdaa6a659',1.79815859541958951951e+09,1.79815859541958951951e+09,'ca44b4c853452cc69be21d70e260fb51','44bca15c777cbdcf',1,'["y", null]','["a"]','2',0.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000249a146f237b10',1.79815859541958951951e+09,1.79815859541958951951e+09,'d086ec655b0b3e1449e2552f0f641b85','44bca15c777cbdcf',0,'["y", null]','["c","b"]','00',0.0,NULL,0.0,NULL,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000259c0397258846',1.79815859541958951951e+09,1.79815859541958951951e+09,'d9a8f367b12b5191f15b49de3f616b9d','44bca15c777cbdcf',0,'["y", null]','[]','',0.0,NULL,0.0,-1,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc9000026a8a32c6ac8e9',1.79815859541958951951e+09,1.79815859541958951951e+09,'f8e05c99d3646f4756c91f616a7220c1','44bca15c777cbdcf',1,'["y", null]','["a"]','1',1.0,NULL,0.0,0,NULL);
INSERT INTO "sbors_offers" VALUES('06636a6c587bc90000274b1f41ac3db7',1.79815859541958951951e+09,1.79815859541958951951e+09,'fef84c1a80cd9793432be97800b6bb1e','44bca15c777cbdcf',0,'["y", null]','["c","a"]','20',0.0,NULL,0.0,NULL,NULL);
CREATE TABLE sbors_removed (item TEXT PRIMARY KEY);
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last page that the state includes
);
INSERT INTO "sbors_state" VALUES(3,'{"salt": "0dd3564cce8e03040ab13ee69a89533d", "c": 1.0, "has_log": false, "wait": 0.0, "holdout": 0.2, "baseline": ["a"], "trial": "44bca15c777cbdcf", "suppress": true, "rests": [0.0], "shares": [1.0], "repeat_after": 1.0, "lowers_addresses": true, "restarts": 0}','{
 "format": "sbors-recommender",
 "version": 4,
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
 "c": 1.0,
 "max_length": 2,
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
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
  0.0,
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
   "name": "a",
   "revenue": 1.0,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  },
  {
   "name": "b",
   "revenue": 2.0,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  },
  {
   "name": "c",
   "revenue": 3.0,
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
   "lines": "eAHt0IEAAAAAw6D5Ux/khVBhwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGDBgwIABAwYMGPgaGMqAAAE="
  }
 ]
}
',1);
CREATE TABLE sbors_suppressed (     -- each abandonment since the user last resubscribed
    who TEXT NOT NULL,
    offer TEXT NOT NULL,            -- empty if it is not known
    PRIMARY KEY (who, offer)
);
INSERT INTO "sbors_suppressed" VALUES('a7c0fe00ef85b33c46987605758d2998','06636a6c446ee500001e6b74dfb1f69b');
INSERT INTO "sbors_suppressed" VALUES('d9a8f367b12b5191f15b49de3f616b9d','06636a6c446ee5000025b994c95f16d0');
INSERT INTO "sbors_suppressed" VALUES('63008965e4f13cc74b5c50f49ab5bf1d','06636a6c446ee5000010762769492e9f');
INSERT INTO "sbors_suppressed" VALUES('0dce76564f2c62e0e886e2e9f7e99647','06636a6c446ee50000018394499b3441');
INSERT INTO "sbors_suppressed" VALUES('98932e791a3c9950a68892e27078a1f0','06636a6c587bc900001be0361b2fe3ac');
INSERT INTO "sbors_suppressed" VALUES('66d4fc741fd9bd0d2984ca6072b1a4ec','06636a6c587bc9000013bbd2a14ef6a2');
INSERT INTO "sbors_suppressed" VALUES('47113128b19d51d3f163eff8c8bef409','06636a6c587bc900000b6237a86e88b5');
INSERT INTO "sbors_suppressed" VALUES('fef84c1a80cd9793432be97800b6bb1e','06636a6c587bc90000274b1f41ac3db7');
INSERT INTO "sbors_suppressed" VALUES('ca44b4c853452cc69be21d70e260fb51','06636a6c587bc9000023a04cdaa6a659');
INSERT INTO "sbors_suppressed" VALUES('651aa505a1f3a59d3c01480627d5e043','06636a6c587bc90000128c0eec9c36e5');
CREATE TABLE sbors_users (          -- the sums of each user in a trial
    trial TEXT NOT NULL,
    who TEXT NOT NULL,
    offers DOUBLE PRECISION NOT NULL,
    earned DOUBLE PRECISION NOT NULL,
    abandons DOUBLE PRECISION NOT NULL,
    sent DOUBLE PRECISION,          -- These four are NULL for a user who joined before version 3.
    held_out INTEGER,
    joined DOUBLE PRECISION,        -- the time of the first offer
    abandoned DOUBLE PRECISION,     -- the time of the first that was abandoned
    PRIMARY KEY (trial, who)
);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','05cbc4ff712fdaf317bca89fc9b2536e',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','0dce76564f2c62e0e886e2e9f7e99647',1.0,0.0,1.0,1.0,0,1.79815859426252388957e+09,1.79815859426252388957e+09);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','1240c20f7131bd17bf0cf7458fb3098d',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','142a01a83d6d7b5390e9517680c99e0d',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','1cbfa2bd169724fee8bfd4d70f2c55f1',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','2ae16e603183342b781b9fd6cd0bd8a7',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','2fca919a832cf84c54d50968c5c11bea',1.0,1.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','31f6b72e21c3aec603d574692115c46b',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','33a41895dd0f49cdb6907968833edefa',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','3ab8aee9611287ed6ee0ce1a80e99524',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','3c49aa7c0289466012c59ac0858c599a',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','47113128b19d51d3f163eff8c8bef409',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','4c8cdf9f41faafd43bafd4781da422eb',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','52db27da6da815ac70ecc76f5eaaf1da',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','55a8d5885543eed225e60d9332351129',1.0,1.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','5a0e032864261c49a663bb3dcde1fc87',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','63008965e4f13cc74b5c50f49ab5bf1d',1.0,0.0,1.0,1.0,0,1.79815859426252388957e+09,1.79815859426252388957e+09);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','633efb86dc64e426047d21c7c56ac738',1.0,1.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','651aa505a1f3a59d3c01480627d5e043',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','66d4fc741fd9bd0d2984ca6072b1a4ec',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','6f1e4f4f1468a221a7cacb4b4dd6007f',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','7903ef41b3fe17ec365bd869f3dd978c',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','79b4a2aaaf6adb93483871c5a2fa50fa',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','82f5ec03bf5bb632e95a87e428c99c77',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','900597c4723f627dab2d9ab1e16a508e',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','94d1768be838a35b411c071cbe957da9',1.0,1.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','953596ce45e6e4ce44d020273a6e902a',1.0,0.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','98932e791a3c9950a68892e27078a1f0',1.0,3.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','a185cab30c9f496511fbfd378887e2d6',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','a525f55405b2fbb43a32c64184e8eefe',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','a7c0fe00ef85b33c46987605758d2998',1.0,0.0,1.0,1.0,0,1.79815859426252388957e+09,1.79815859426252388957e+09);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','ae427eb44f27cd31e0179dc5fb4df5ad',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','b0206fc9053ed9f6b39eab67e07f3b93',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','b2949e7383a2b4c311d5c55ef26060c9',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','b81f58749a88db51503737fec12453a3',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','ca44b4c853452cc69be21d70e260fb51',1.0,0.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','d086ec655b0b3e1449e2552f0f641b85',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','d9a8f367b12b5191f15b49de3f616b9d',1.0,0.0,1.0,1.0,0,1.79815859426252388957e+09,1.79815859426252388957e+09);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','f8e05c99d3646f4756c91f616a7220c1',1.0,0.0,0.0,1.0,1,1.79815859426252388957e+09,NULL);
INSERT INTO "sbors_users" VALUES('44bca15c777cbdcf','fef84c1a80cd9793432be97800b6bb1e',1.0,0.0,0.0,1.0,0,1.79815859426252388957e+09,NULL);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
COMMIT;
