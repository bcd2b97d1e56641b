def log = new File(basedir, 'build.log').text
def folder = new File(basedir, 'target/cachesim/classify')
def json = new groovy.json.JsonSlurper().parse(new File(folder, 'classification.json'))
assert json.split == 'time' && json.features == 'ali2011' && json.trainingRows == 300
assert json.classifiers*.classifier == ['svm', 'anfis']
assert json.classifiers[0].c == 4
assert json.classifiers.every { it.test.gmean > 0.5 }
assert new File(folder, 'test.libsvm').readLines().size() == json.testRows
assert new File(folder, 'svm.model').text.startsWith('svm_type c_svc')
assert log =~ /anfis( +[01]\.\d{3}){8}/
assert log.contains("Did you mean 'svm'?") && log.contains('Choose from: time, random') && !log.contains('\tat ')
def all = new groovy.json.JsonSlurper().parse(new File(basedir, 'all/classify/classification.json'))
assert all.classifiers*.classifier == ['svm', 'nb', 'c45', 'anfis', 'mlp']
