BEGIN TRANSACTION;
CREATE TABLE sbors_event_log (      -- the pages of the event log, which every process applies
    number BIGINT PRIMARY KEY,
    token TEXT NOT NULL,            -- random, so that a restored backup is noticed
    users BIGINT NOT NULL,          -- counted so far
    work BIGINT NOT NULL,           -- the entries of all pages so far
    body TEXT NOT NULL,
    paused_until DOUBLE PRECISION   -- Up to this time, users' requests add no page after this one.
);
INSERT INTO "sbors_event_log" VALUES(1,'53d91f3978c66c6c',0,0,'[]',NULL);
INSERT INTO "sbors_event_log" VALUES(2,'06c08c191f12c247',41,41,'[["visit",[null, null],["b","a","c"],"013",null,1],["visit",[null, null],["b","a"],"00",null,2],["visit",[null, null],["b","a","c"],"000",null,3],["visit",[null, null],["b","a"],"12",null,4],["visit",[null, null],["b","a","c"],"010",null,5],["visit",[null, null],["b","a"],"12",null,6],["visit",[null, null],["b","a","c"],"100",null,7],["visit",[null, null],["b","a","c"],"000",null,8],["visit",[null, null],["b","a","c"],"000",null,9],["visit",[null, null],["b","a","c"],"000",null,10],["visit",[null, null],["b","a","c"],"000",null,11],["visit",[null, null],["b","a","c"],"000",null,12],["visit",[null, null],["b","a","c"],"010",null,13],["visit",[null, null],["b","a","c"],"001",null,14],["visit",[null, null],["b","a","c"],"101",null,15],["visit",[null, null],["b","a"],"03",null,16],["visit",[null, null],["b","a","c"],"011",null,17],["visit",[null, null],["b","a","c"],"101",null,18],["visit",[null, null],["b","a","c"],"010",null,19],["visit",[null, null],["b","a","c"],"000",null,20],["visit",[null, null],["b","a","c"],"000",null,21],["visit",[null, null],["b","a","c"],"000",null,22],["visit",[null, null],["b","a","c"],"000",null,23],["visit",[null, null],["b","a"],"10",null,24],["visit",[null, null],["b","a","c"],"010",null,25],["visit",[null, null],["b","a"],"01",null,26],["visit",[null, null],["b","a","c"],"000",null,27],["visit",[null, null],["b","a"],"00",null,28],["visit",[null, null],["b","a","c"],"002",null,29],["visit",[null, null],["b","a"],"02",null,30],["visit",[null, null],["b","a"],"01",null,31],["visit",[null, null],["b","a","c"],"001",null,32],["visit",[null, null],["b","a"],"10",null,33],["visit",[null, null],["b","a","c"],"001",null,34],["visit",[null, null],["b","a","c"],"011",null,35],["visit",[null, null],["b","a"],"00",null,36],["visit",[null, null],["b","a","c"],"010",null,37],["visit",[null, null],["b","a"],"00",null,38],["visit",[null, null],["b","a"],"00",null,39],["visit",[null, null],["b","a"],"10",null,40],["visit",[null, null],["b","a"],"10",null,41]]',NULL);
INSERT INTO "sbors_event_log" VALUES(3,'288177b6c5962b2e',120,120,'[["visit",[null, null],["b","a"],"01",null,42],["visit",[null, null],["b","a","c"],"101",null,43],["visit",[null, null],["b","a","c"],"012",null,44],["visit",[null, null],["b","a","c"],"000",null,45],["visit",[null, null],["b","a"],"00",null,46],["visit",[null, null],["b","a","c"],"000",null,47],["visit",[null, null],["b","a"],"00",null,48],["visit",[null, null],["b","a","c"],"000",null,49],["visit",[null, null],["b","a","c"],"000",null,50],["visit",[null, null],["b","a","c"],"100",null,51],["visit",[null, null],["b","a","c"],"000",null,52],["visit",[null, null],["b","a","c"],"100",null,53],["visit",[null, null],["b","a","c"],"001",null,54],["visit",[null, null],["b","a","c"],"000",null,55],["visit",[null, null],["b","a"],"01",null,56],["visit",[null, null],["b","a","c"],"001",null,57],["visit",[null, null],["b","a"],"01",null,58],["visit",[null, null],["b","a","c"],"101",null,59],["visit",[null, null],["b","a","c"],"000",null,60],["visit",[null, null],["b","a","c"],"013",null,61],["visit",[null, null],["b","a","c"],"000",null,62],["visit",[null, null],["b","a","c"],"000",null,63],["visit",[null, null],["b","a","c"],"001",null,64],["visit",[null, null],["b","a"],"10",null,65],["visit",[null, null],["b","a","c"],"010",null,66],["visit",[null, null],["b","a","c"],"000",null,67],["visit",[null, null],["b","a","c"],"010",null,68],["visit",[null, null],["b","a","c"],"000",null,69],["visit",[null, null],["b","a"],"00",null,70],["visit",[null, null],["b","a","c"],"000",null,71],["visit",[null, null],["b","a","c"],"010",null,72],["visit",[null, null],["b","a"],"01",null,73],["visit",[null, null],["b","a"],"10",null,74],["visit",[null, null],["b","a","c"],"100",null,75],["visit",[null, null],["b","a"],"00",null,76],["visit",[null, null],["b","a","c"],"000",null,77],["visit",[null, null],["b","a"],"00",null,78],["visit",[null, null],["b","a","c"],"100",null,79],["visit",[null, null],["b","a","c"],"010",null,80],["visit",[null, null],["b","a","c"],"001",null,81],["visit",[null, null],["b","a","c"],"000",null,82],["visit",[null, null],["b","a","c"],"100",null,83],["visit",[null, null],["b","a"],"00",null,84],["visit",[null, null],["b","a"],"01",null,85],["visit",[null, null],["b","a","c"],"000",null,86],["visit",[null, null],["b","a","c"],"011",null,87],["visit",[null, null],["b","a","c"],"000",null,88],["visit",[null, null],["b","a","c"],"001",null,89],["visit",[null, null],["b","a"],"00",null,90],["visit",[null, null],["b","a","c"],"101",null,91],["visit",[null, null],["b","a"],"00",null,92],["visit",[null, null],["b","a","c"],"101",null,93],["visit",[null, null],["b","a"],"00",null,94],["visit",[null, null],["b","a","c"],"110",null,95],["visit",[null, null],["b","a"],"00",null,96],["visit",[null, null],["b","a","c"],"001",null,97],["visit",[null, null],["b","a","c"],"000",null,98],["visit",[null, null],["b","a","c"],"000",null,99],["visit",[null, null],["b","a","c"],"110",null,100],["visit",[null, null],["b","a","c"],"010",null,101],["visit",[null, null],["b","a","c"],"100",null,102],["visit",[null, null],["b","a","c"],"100",null,103],["visit",[null, null],["b","a","c"],"110",null,104],["visit",[null, null],["b","a","c"],"000",null,105],["visit",[null, null],["b","a"],"00",null,106],["visit",[null, null],["b","a","c"],"000",null,107],["visit",[null, null],["b","a","c"],"101",null,108],["visit",[null, null],["b","a","c"],"010",null,109],["visit",[null, null],["b","a","c"],"100",null,110],["visit",[null, null],["b","a","c"],"010",null,111],["visit",[null, null],["b","a","c"],"000",null,112],["visit",[null, null],["b","a","c"],"000",null,113],["visit",[null, null],["b","a"],"00",null,114],["visit",[null, null],["b","a","c"],"010",null,115],["visit",[null, null],["b","a"],"00",null,116],["visit",[null, null],["b","a","c"],"000",null,117],["visit",[null, null],["b","a"],"00",null,118],["visit",[null, null],["b","a","c"],"011",null,119],["visit",[null, null],["b","a"],"01",null,120]]',NULL);
CREATE TABLE sbors_lift (           -- the sums of the two groups, as they have grown
    trial TEXT NOT NULL,
    period INTEGER NOT NULL,
    time DOUBLE PRECISION NOT NULL, -- of the latest offer
    moments TEXT NOT NULL,
    PRIMARY KEY (trial, period)
);
INSERT INTO "sbors_lift" VALUES('43c53130cb99b894',171,1.79814814776035189632e+09,'[[[26.0, 26.0, 45.0, 2.0], [26.0, 26.0, 45.0, 2.0], [45.0, 45.0, 227.0, 3.0], [2.0, 2.0, 3.0, 2.0]], [[15.0, 15.0, 48.0, 4.0], [15.0, 15.0, 48.0, 4.0], [48.0, 48.0, 306.0, 16.0], [4.0, 4.0, 16.0, 4.0]]]');
INSERT INTO "sbors_lift" VALUES('43c53130cb99b894',221,1.79814814777249288562e+09,'[[[61.0, 83.0, 201.0, 4.0], [83.0, 127.0, 323.0, 6.0], [201.0, 323.0, 1539.0, 19.0], [4.0, 6.0, 19.0, 4.0]], [[29.0, 37.0, 74.0, 4.0], [37.0, 53.0, 101.0, 8.0], [74.0, 101.0, 428.0, 18.0], [4.0, 8.0, 18.0, 4.0]]]');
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
INSERT INTO "sbors_offers" VALUES('066367fd99d781a7a4911b9ace567817',1.79814814776309895519e+09,NULL,'a7c5a9e19953aa1804e904d712612e00','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,42);
INSERT INTO "sbors_offers" VALUES('066367fd99d83a0b9ae4b0e0c9b6090e',1.79814814776328182215e+09,NULL,'4d3c6729438e045e60536f15a60fe459','43c53130cb99b894',0,'[null, null]','["b","a","c"]','101',8.0,'101',8.0,43);
INSERT INTO "sbors_offers" VALUES('066367fd99d90762d8735bdebc096213',1.79814814776347756388e+09,NULL,'ebf9313fa1353768136ff62c0cebb8ca','43c53130cb99b894',0,'[null, null]','["b","a","c"]','012',2.0,'012',2.0,44);
INSERT INTO "sbors_offers" VALUES('066367fd99d9ccd90256cab0fe037a24',1.79814814776367354397e+09,NULL,'3fa0c9930fcb578c8d7ea789d77e8567','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,45);
INSERT INTO "sbors_offers" VALUES('066367fd99da0dae47f54ccc1f2ef9ba',1.79814814776373505596e+09,NULL,'e1bd7db38788eb05eb3d63211f85f6af','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,46);
INSERT INTO "sbors_offers" VALUES('066367fd99da487566e02305ffdd950c',1.79814814776379466049e+09,NULL,'e8218ab9bc799deabbaff7d274d8bc63','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,47);
INSERT INTO "sbors_offers" VALUES('066367fd99da83884c93dd2614f62550',1.79814814776385188104e+09,NULL,'87f3a43fea69e348b45917fd92dfe94a','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,48);
INSERT INTO "sbors_offers" VALUES('066367fd99dabc1271f790f2741346f7',1.79814814776390981677e+09,NULL,'76c76970502628dd180e80881b21ad5b','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,49);
INSERT INTO "sbors_offers" VALUES('066367fd99daf674e5b8549b5ba3d00d',1.79814814776396775242e+09,NULL,'1d5f94bf20e5073f19b86bb0ea1af253','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,50);
INSERT INTO "sbors_offers" VALUES('066367fd99db2fae0e9a1caad1961218',1.79814814776402449609e+09,NULL,'5b474e13133f8b382a58d9ef5f0687a4','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,51);
INSERT INTO "sbors_offers" VALUES('066367fd99dba6f074c4cba76154a5e1',1.79814814776414585118e+09,NULL,'93e868d7bbf9f2e4f5837c1de001ed16','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,52);
INSERT INTO "sbors_offers" VALUES('066367fd99dbe8ef1cb0001fe665590b',1798148147.76421,NULL,'b7649fa25141444ee7a9fbc6c5f93914','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,53);
INSERT INTO "sbors_offers" VALUES('066367fd99dc5e3db519e67aaf63f6d2',1.7981481477643294335e+09,NULL,'5f6320c146f4ced0037ab7e6c025ee0f','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,54);
INSERT INTO "sbors_offers" VALUES('066367fd99dcd21148bdf84ec3a4f45d',1.79814814776444554331e+09,NULL,'498ce336229c1a7a3e0dec7b1d3cb968','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,55);
INSERT INTO "sbors_offers" VALUES('066367fd99dd0d81279bc36afdbbae05',1.79814814776450157159e+09,NULL,'bcb04e2446f253feed7d3d2fc8274351','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,56);
INSERT INTO "sbors_offers" VALUES('066367fd99dd7e39ae2e8425f0ed735b',1.79814814776461672786e+09,NULL,'48bfeffd7e2d00691144cea057438a71','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,57);
INSERT INTO "sbors_offers" VALUES('066367fd99ddf162f58975b28bcfd967',1.79814814776472973829e+09,NULL,'fc06f2ab50624ae7685612a898b8c400','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,58);
INSERT INTO "sbors_offers" VALUES('066367fd99de60b819e62e96f2becf53',1.79814814776484370234e+09,NULL,'f96aaf4efefb1c5a84c5ee8dd35775bf','43c53130cb99b894',0,'[null, null]','["b","a","c"]','101',8.0,'101',8.0,59);
INSERT INTO "sbors_offers" VALUES('066367fd99df173771953c207a968dcc',1.79814814776502680782e+09,NULL,'97753ae04d0da802cae06672da64ce8c','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,60);
INSERT INTO "sbors_offers" VALUES('066367fd99df540626a3595579b72ea2',1.79814814776508641236e+09,NULL,'9a070e0e3e22e6f4c2dac689bf7104c8','43c53130cb99b894',0,'[null, null]','["b","a","c"]','013',3.0,'013',3.0,61);
INSERT INTO "sbors_offers" VALUES('066367fd99e02f1e2a71f593058a8035',1.79814814776530742645e+09,NULL,'e2157097427b5dbfb6309b2034efe2b0','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,62);
INSERT INTO "sbors_offers" VALUES('066367fd99e0a517cd5486f4fdd09e4b',1.79814814776542806627e+09,NULL,'2877882f072d0ccbd0efd9ac7257336a','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,63);
INSERT INTO "sbors_offers" VALUES('066367fd99e0ec153cb21573bb70cd65',1.79814814776549458498e+09,NULL,'3c91f1235b4ba8f79a7ffd30fcf517d6','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,64);
INSERT INTO "sbors_offers" VALUES('066367fd99e16e9539acdc26b3c67c5e',1.79814814776562452314e+09,NULL,'2295bf37fdb63f939c8243b050e793a7','43c53130cb99b894',1,'[null, null]','["b","a"]','10',7.0,'10',7.0,65);
INSERT INTO "sbors_offers" VALUES('066367fd99e1e96c2b7502d6cef27027',1.79814814776574897767e+09,NULL,'5874cb700a7d28008490dcb2662a480b','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,66);
INSERT INTO "sbors_offers" VALUES('066367fd99e25e0fac3bb750ed5dda5c',1.79814814776586580271e+09,NULL,'65d0ef2e3bc4ab231a40820eb2b66f2a','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,67);
INSERT INTO "sbors_offers" VALUES('066367fd99e299d00234fd54bbac42f4',1.79814814776592230794e+09,NULL,'e3bcaacf408da1038da4e156419ca2e5','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,68);
INSERT INTO "sbors_offers" VALUES('066367fd99e3097157f31ad14dd5f256',1.79814814776603484154e+09,NULL,'00fb8264900ce54d525e746bb58d2c01','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,69);
INSERT INTO "sbors_offers" VALUES('066367fd99e342116be5f12cb191d1a7',1798148147.76609,NULL,'c5dd99479f222bd7271d601c8e8c6a8b','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,70);
INSERT INTO "sbors_offers" VALUES('066367fd99e38b45f57973b630a8fc38',1.7981481477661647797e+09,NULL,'5834f01e3e0a8cdf9dd6ab2345372981','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,71);
INSERT INTO "sbors_offers" VALUES('066367fd99e3ce7c51b575da8b037d9b',1.79814814776623153685e+09,NULL,'1c3e9b1639f6b258e97bdd33dc681578','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,72);
INSERT INTO "sbors_offers" VALUES('066367fd99e4a7316cc93a351534ec59',1.79814814776645660399e+09,NULL,'372b9bd0034b7a608bf81261a933e6fa','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,73);
INSERT INTO "sbors_offers" VALUES('066367fd99e54ad6b2de910f97ab844b',1.79814814776661348336e+09,NULL,'1cf057e0b247a5d9d4ed2762e378399b','43c53130cb99b894',1,'[null, null]','["b","a"]','10',7.0,'10',7.0,74);
INSERT INTO "sbors_offers" VALUES('066367fd99e5c2318a6ea5fe8287e70c',1.79814814776673793797e+09,NULL,'279e5f57816df4a2c82b9e0a2dd1fccf','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,75);
INSERT INTO "sbors_offers" VALUES('066367fd99e63e4c92bee88df430a2d4',1.79814814776685523989e+09,NULL,'291ead7813c0319372963d6f1a3245b3','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,76);
INSERT INTO "sbors_offers" VALUES('066367fd99e6773848cfe0a24246a092',1.79814814776691365245e+09,NULL,'642962db971fc0cf907c988bb0bc9865','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,77);
INSERT INTO "sbors_offers" VALUES('066367fd99e6b21eed6a0ab8ea0e1117',1798148147.76697,NULL,'791d2febc18ce439d5fd5b8e81a9296b','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,78);
INSERT INTO "sbors_offers" VALUES('066367fd99e6e86a6c7f7862df2434bf',1.79814814776702570917e+09,NULL,'eb3298dd62917d1e954eef821ac5d600','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,79);
INSERT INTO "sbors_offers" VALUES('066367fd99e762207bf35b4a97dbcc7c',1.79814814776714897159e+09,NULL,'2e387312a735a6977e9f8c0c11c50633','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,80);
INSERT INTO "sbors_offers" VALUES('066367fd99e7d7bfb0ecb9a9d0ac7f87',1.79814814776726603507e+09,NULL,'15ab9e961a6f3e65ca379e4e29661235','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,81);
INSERT INTO "sbors_offers" VALUES('066367fd99e84d29f91f0ed8368d2437',1.79814814776738357551e+09,NULL,'87c6cee3d1340277279f978c06000016','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,82);
INSERT INTO "sbors_offers" VALUES('066367fd99e887fe40f7ae2cae2507d2',1.79814814776744079588e+09,NULL,'e11365afada64abd1be38c0728e725b8','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,83);
INSERT INTO "sbors_offers" VALUES('066367fd99e8f80e666c7508a0a09077',1.79814814776755213738e+09,NULL,'ff292c5332edc8af516b426bca5421f4','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,84);
INSERT INTO "sbors_offers" VALUES('066367fd99e92ea8bce4b8b1af522464',1.79814814776760601997e+09,NULL,'19ab002e7c6ea9f4c6a14a56c4e211e8','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,85);
INSERT INTO "sbors_offers" VALUES('066367fd99e9a52ca6446c4968b19e43',1.79814814776772713663e+09,NULL,'198ee17eecd7fcc09222fe875266002b','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,86);
INSERT INTO "sbors_offers" VALUES('066367fd99ea137ac0c230c943446345',1.7981481477678418159e+09,NULL,'6ed2b357c4d9eab6529ac9feda840e34','43c53130cb99b894',0,'[null, null]','["b","a","c"]','011',3.0,'011',3.0,87);
INSERT INTO "sbors_offers" VALUES('066367fd99eaded96a7bc9b31bd91dc9',1.79814814776804327966e+09,NULL,'f351974adbf75c956eb684852b590f78','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,88);
INSERT INTO "sbors_offers" VALUES('066367fd99eb1dfb7de1894c8d6f4dce',1.79814814776810312276e+09,NULL,'a64992b7388dedb02cd5d6646a141872','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,89);
INSERT INTO "sbors_offers" VALUES('066367fd99eb915a1b44068e75297343',1.79814814776821804047e+09,NULL,'f0f61919e0f5def3b26d1b9a0319fc6e','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,90);
INSERT INTO "sbors_offers" VALUES('066367fd99ebca93fe2cc8eb3753199a',1.79814814776827597625e+09,NULL,'b212c97277381dcde17faa572c5fcff4','43c53130cb99b894',0,'[null, null]','["b","a","c"]','101',8.0,'101',8.0,91);
INSERT INTO "sbors_offers" VALUES('066367fd99ec735b00617126f7bca17f',1.79814814776844429967e+09,NULL,'b3067c444c9c2e1bcb5b36b4e18b6509','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,92);
INSERT INTO "sbors_offers" VALUES('066367fd99ecad6998c5100bac5104dc',1.79814814776850414278e+09,NULL,'5c736de0563e4c7048166a99afa6a0d9','43c53130cb99b894',0,'[null, null]','["b","a","c"]','101',8.0,'101',8.0,93);
INSERT INTO "sbors_offers" VALUES('066367fd99ed5bf87c25828ea9763bf3',1.79814814776867651943e+09,NULL,'42c7cf256feb51e5ee3016f58d262859','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,94);
INSERT INTO "sbors_offers" VALUES('066367fd99ed945fc2cb8f163e6dc1cf',1.79814814776873469351e+09,NULL,'5e95a585e73dc39512deff8fc8a0c9d6','43c53130cb99b894',0,'[null, null]','["b","a","c"]','110',9.0,'110',9.0,95);
INSERT INTO "sbors_offers" VALUES('066367fd99ee5ac5bdbfb055a1ebe1bc',1.79814814776893782616e+09,NULL,'60e649a70326279ec33700fd539238cb','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,96);
INSERT INTO "sbors_offers" VALUES('066367fd99eead5e02c82b4734837a1c',1.79814814776902747155e+09,NULL,'b4317278cbacde4b8e9ed9e30fc3d2f6','43c53130cb99b894',0,'[null, null]','["b","a","c"]','001',1.0,'001',1.0,97);
INSERT INTO "sbors_offers" VALUES('066367fd99ef6b07d5af046ecfbd99a4',1.79814814776921701429e+09,NULL,'fce852fe7758a7299970f61067c76a4c','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,98);
INSERT INTO "sbors_offers" VALUES('066367fd99efee5ae55f1cad6254c0ed',1.79814814776934576035e+09,NULL,'bc9df14f581ec0b813bf68229d917299','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,99);
INSERT INTO "sbors_offers" VALUES('066367fd99f0542f93aaa99a767694bc',1.79814814776944613457e+09,NULL,'7cfc6fc9f7b856d2e530716b8a8ef017','43c53130cb99b894',0,'[null, null]','["b","a","c"]','110',9.0,'110',9.0,100);
INSERT INTO "sbors_offers" VALUES('066367fd99f15e557afa5430b079b860',1.79814814776972365381e+09,NULL,'2f3ca1826d5aa8e93291fa96febab4e0','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,101);
INSERT INTO "sbors_offers" VALUES('066367fd99f23b5ce0daaef984adb82e',1.79814814776994204518e+09,NULL,'20b6f2309a1c558f551c8cc5a76db290','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,102);
INSERT INTO "sbors_offers" VALUES('066367fd99f313e7b18b385440f414b9',1.79814814777015638353e+09,NULL,'c0389f017cd76db7cfe0a845cd98fedd','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,103);
INSERT INTO "sbors_offers" VALUES('066367fd99f44f04446713fa5c193e8a',1.79814814777047896378e+09,NULL,'6c49eb5f2c6de55dff79a7d56740cd9f','43c53130cb99b894',0,'[null, null]','["b","a","c"]','110',9.0,'110',9.0,104);
INSERT INTO "sbors_offers" VALUES('066367fd99f599f0e9eae57272bca915',1.79814814777080678935e+09,NULL,'d7e7c5a37c0b57dc22a2819a99777dc9','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,105);
INSERT INTO "sbors_offers" VALUES('066367fd99f60aa6d1eb96b6014bc1c4',1.79814814777090620995e+09,NULL,'416168626922903c30101e591f3aff8f','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,106);
INSERT INTO "sbors_offers" VALUES('066367fd99f663c5826bcd4a47cb077e',1.79814814777099537851e+09,NULL,'784f97b2280a71970b4ce029c91f6451','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,107);
INSERT INTO "sbors_offers" VALUES('066367fd99f6b0056910a02354cc3f2b',1.79814814777106881139e+09,NULL,'1ab0eee0478d7b30aa289febd9c5960a','43c53130cb99b894',0,'[null, null]','["b","a","c"]','101',8.0,'101',8.0,108);
INSERT INTO "sbors_offers" VALUES('066367fd99f791df989c3ceeca29b3be',1.7981481477712962627e+09,NULL,'64cf734ee56ef6a1b7b8ff214b06fa4e','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,109);
INSERT INTO "sbors_offers" VALUES('066367fd99f82bb83e211c8cfc50be9e',1798148147.77145,NULL,'840500aadce8c38ed08ff97ba304c2ac','43c53130cb99b894',0,'[null, null]','["b","a","c"]','100',7.0,'100',7.0,110);
INSERT INTO "sbors_offers" VALUES('066367fd99f8c91c0c1feec5005673db',1.79814814777160787585e+09,NULL,'0b6b088dd4bed5ea560791a117255e8f','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,111);
INSERT INTO "sbors_offers" VALUES('066367fd99f95c9c525e1788cc1f5c42',1.79814814777175903314e+09,NULL,'37d050b0da2a4f3c512693ce8f8f722c','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,112);
INSERT INTO "sbors_offers" VALUES('066367fd99f9b7a513e9325592f2f196',1.79814814777184724808e+09,NULL,'9e2a025a8cc75f3bfdf0bc0fbdc1e6b6','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,113);
INSERT INTO "sbors_offers" VALUES('066367fd99fa1b7bf2cd225397838147',1.79814814777194595342e+09,NULL,'ceaa1a5c900f2680c78416e0b3cdacc8','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,114);
INSERT INTO "sbors_offers" VALUES('066367fd99fa6b83d5309812dfe8de0c',1.79814814777202558512e+09,NULL,'d568aeeee186ca624c9f682b8133b4cf','43c53130cb99b894',0,'[null, null]','["b","a","c"]','010',2.0,'010',2.0,115);
INSERT INTO "sbors_offers" VALUES('066367fd99faf3380f60664f556c0eeb',1.79814814777215671538e+09,NULL,'12dc5a633a31c458d5855046b9a51045','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,116);
INSERT INTO "sbors_offers" VALUES('066367fd99fb2c7796f5144e089a9845',1.79814814777221488955e+09,NULL,'5cdb22ad873dc03c16b2f4574d4f725d','43c53130cb99b894',0,'[null, null]','["b","a","c"]','000',0.0,'000',0.0,117);
INSERT INTO "sbors_offers" VALUES('066367fd99fb655217056d57a7715688',1.79814814777226924897e+09,NULL,'9a63aa4238a0d8caa0c750de012c717d','43c53130cb99b894',1,'[null, null]','["b","a"]','00',0.0,'00',0.0,118);
INSERT INTO "sbors_offers" VALUES('066367fd99fb9ac0fd68dd6fac34ad5c',1.79814814777232360835e+09,NULL,'bb4c7262747c37537410788a0588c1ff','43c53130cb99b894',0,'[null, null]','["b","a","c"]','011',3.0,'011',3.0,119);
INSERT INTO "sbors_offers" VALUES('066367fd99fc44ff7174c3dc2d212226',1.79814814777249288562e+09,NULL,'64cae8d58c1beb44f51517677a183e0b','43c53130cb99b894',1,'[null, null]','["b","a"]','01',2.0,'01',2.0,120);
CREATE TABLE sbors_removed (item TEXT PRIMARY KEY);
CREATE TABLE sbors_state (          -- one row
    version INTEGER NOT NULL,       -- of these tables
    rules TEXT NOT NULL,            -- the salt, the wait and the hold-out
    state TEXT NOT NULL,            -- as `Recommender.save` writes it
    number BIGINT NOT NULL          -- of the last page that the state includes
);
INSERT INTO "sbors_state" VALUES(2,'{"salt": "30a9da3b43c9fd9c9249cd8e0da50c91", "c": 0.5, "has_log": false, "wait": 0.0, "holdout": 0.4, "baseline": ["b", "a"], "trial": "43c53130cb99b894"}','{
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
 "c": 0.5,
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
   "name": "a",
   "revenue": 2.0,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  },
  {
   "name": "b",
   "revenue": 7.0,
   "selects": 0,
   "skips": 0,
   "guess": 1.0,
   "removed": false
  },
  {
   "name": "c",
   "revenue": 1.0,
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
CREATE TABLE sbors_users (          -- the sums of each user in a trial
    trial TEXT NOT NULL,
    who TEXT NOT NULL,
    offers DOUBLE PRECISION NOT NULL,
    earned DOUBLE PRECISION NOT NULL,
    abandons DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (trial, who)
);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','6c49eb5f2c6de55dff79a7d56740cd9f',2.0,10.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','9752b891ff56eda982e948757fc400e0',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','fce852fe7758a7299970f61067c76a4c',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','840500aadce8c38ed08ff97ba304c2ac',2.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','1ab0eee0478d7b30aa289febd9c5960a',2.0,16.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','9e2a025a8cc75f3bfdf0bc0fbdc1e6b6',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','b3067c444c9c2e1bcb5b36b4e18b6509',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5c736de0563e4c7048166a99afa6a0d9',2.0,8.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','60e649a70326279ec33700fd539238cb',2.0,7.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','ceaa1a5c900f2680c78416e0b3cdacc8',2.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','b212c97277381dcde17faa572c5fcff4',2.0,11.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','d7e7c5a37c0b57dc22a2819a99777dc9',2.0,8.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','12dc5a633a31c458d5855046b9a51045',2.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5cdb22ad873dc03c16b2f4574d4f725d',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','6aeedd75d49d7e52b4a9ed9eff164f3d',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','9cd5cc0acda69cdcf50658891b4067d2',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','c0389f017cd76db7cfe0a845cd98fedd',2.0,9.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','64cf734ee56ef6a1b7b8ff214b06fa4e',2.0,4.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','b4317278cbacde4b8e9ed9e30fc3d2f6',2.0,8.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','d7cbff1c49a9ce95d8dc40233df05990',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','69e3bd084bfc8448faa3617a43d5ce30',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','784f97b2280a71970b4ce029c91f6451',2.0,3.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5e95a585e73dc39512deff8fc8a0c9d6',2.0,11.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','9a63aa4238a0d8caa0c750de012c717d',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','bc9df14f581ec0b813bf68229d917299',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','37d050b0da2a4f3c512693ce8f8f722c',2.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','47ed3ae547f5e8ded60f795f5433e9e6',1.0,3.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','bb4c7262747c37537410788a0588c1ff',2.0,3.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','7cfc6fc9f7b856d2e530716b8a8ef017',2.0,9.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','4fa0c7623df32010e8088d5913a9f0d8',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','48587dfa70709d628ccb4853a7446bbc',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','416168626922903c30101e591f3aff8f',2.0,2.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','0b6b088dd4bed5ea560791a117255e8f',2.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','42c7cf256feb51e5ee3016f58d262859',2.0,7.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','20b6f2309a1c558f551c8cc5a76db290',2.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','24dbecc4ab9462daee601280fd600973',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','dfbc2da480cf8aeedef9c13e0bcd3abc',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','64cae8d58c1beb44f51517677a183e0b',2.0,2.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','2f3ca1826d5aa8e93291fa96febab4e0',2.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','eca58150315b13c6457e622f9fd56cd1',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','d568aeeee186ca624c9f682b8133b4cf',2.0,4.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','bcb04e2446f253feed7d3d2fc8274351',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','1d5f94bf20e5073f19b86bb0ea1af253',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','e2157097427b5dbfb6309b2034efe2b0',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','291ead7813c0319372963d6f1a3245b3',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','e11365afada64abd1be38c0728e725b8',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','76c76970502628dd180e80881b21ad5b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','a64992b7388dedb02cd5d6646a141872',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5834f01e3e0a8cdf9dd6ab2345372981',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','4d3c6729438e045e60536f15a60fe459',1.0,8.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','93e868d7bbf9f2e4f5837c1de001ed16',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','19ab002e7c6ea9f4c6a14a56c4e211e8',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','9a070e0e3e22e6f4c2dac689bf7104c8',1.0,3.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','f351974adbf75c956eb684852b590f78',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','c5dd99479f222bd7271d601c8e8c6a8b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','ff292c5332edc8af516b426bca5421f4',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','2877882f072d0ccbd0efd9ac7257336a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','87c6cee3d1340277279f978c06000016',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','00fb8264900ce54d525e746bb58d2c01',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','791d2febc18ce439d5fd5b8e81a9296b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5b474e13133f8b382a58d9ef5f0687a4',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','3fa0c9930fcb578c8d7ea789d77e8567',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','48bfeffd7e2d00691144cea057438a71',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','1c3e9b1639f6b258e97bdd33dc681578',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','ebf9313fa1353768136ff62c0cebb8ca',1.0,2.0,1.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','15ab9e961a6f3e65ca379e4e29661235',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','87f3a43fea69e348b45917fd92dfe94a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','3c91f1235b4ba8f79a7ffd30fcf517d6',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','65d0ef2e3bc4ab231a40820eb2b66f2a',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5f6320c146f4ced0037ab7e6c025ee0f',1.0,1.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','b7649fa25141444ee7a9fbc6c5f93914',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','a7c5a9e19953aa1804e904d712612e00',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','e8218ab9bc799deabbaff7d274d8bc63',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','2e387312a735a6977e9f8c0c11c50633',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','fc06f2ab50624ae7685612a898b8c400',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','372b9bd0034b7a608bf81261a933e6fa',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','eb3298dd62917d1e954eef821ac5d600',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','5874cb700a7d28008490dcb2662a480b',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','1cf057e0b247a5d9d4ed2762e378399b',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','2295bf37fdb63f939c8243b050e793a7',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','198ee17eecd7fcc09222fe875266002b',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','6ed2b357c4d9eab6529ac9feda840e34',1.0,3.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','e3bcaacf408da1038da4e156419ca2e5',1.0,2.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','f0f61919e0f5def3b26d1b9a0319fc6e',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','642962db971fc0cf907c988bb0bc9865',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','498ce336229c1a7a3e0dec7b1d3cb968',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','279e5f57816df4a2c82b9e0a2dd1fccf',1.0,7.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','97753ae04d0da802cae06672da64ce8c',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','e1bd7db38788eb05eb3d63211f85f6af',1.0,0.0,0.0);
INSERT INTO "sbors_users" VALUES('43c53130cb99b894','f96aaf4efefb1c5a84c5ee8dd35775bf',1.0,8.0,0.0);
CREATE INDEX sbors_due ON sbors_offers (due) WHERE due IS NOT NULL;
COMMIT;
